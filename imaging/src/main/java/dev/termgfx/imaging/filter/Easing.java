package dev.termgfx.imaging.filter;

/** How a movement starts and ends. Later versions may add constants. Immutable and thread-safe. */
public enum Easing {
    /** Starts slowly: a cubic. */
    IN,

    /** Ends slowly: a cubic. */
    OUT,

    /** Starts and ends slowly: two cubics. */
    IN_OUT,

    /** Starts and ends slowly, more gently: half a cosine. */
    SINE;

    /** Returns the share of the way that is done after a share of the time, both from 0 to 1. */
    public double apply(double share) {
        return switch (this) {
            case IN -> share * share * share;
            case OUT -> 1 - IN.apply(1 - share);
            case IN_OUT -> share < 0.5 ? IN.apply(2 * share) / 2 : (1 + OUT.apply(2 * share - 1)) / 2;
            case SINE -> (1 - Math.cos(Math.PI * share)) / 2;
        };
    }
}
