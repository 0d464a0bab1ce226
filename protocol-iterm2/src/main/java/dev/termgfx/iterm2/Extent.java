package dev.termgfx.iterm2;

import dev.termgfx.core.internal.Checks;

/**
 * How wide or how high an image is drawn. Immutable and thread-safe.
 *
 * @param amount 1 or more; 0 for {@link #AUTO}
 * @param unit what the amount counts
 */
public record Extent(int amount, Unit unit) {
    /** The image's own size, or the one that keeps its shape when the other side is given. */
    public static final Extent AUTO = new Extent(0, Unit.AUTO);

    /** What an {@link Extent} counts. Immutable and thread-safe. */
    public enum Unit {
        /** Nothing: the image decides. */
        AUTO,
        /** Columns or rows. */
        CELLS,
        /** Pixels. */
        PIXELS,
        /** Hundredths of the window's width or height. */
        PERCENT
    }

    /** Refuses an amount that does not suit the unit. */
    public Extent {
        int most = unit.equals(Unit.AUTO) ? 0 : Integer.MAX_VALUE;
        Checks.range("amount", amount, Math.min(1, most), most);
    }

    /** Returns that many columns or rows. */
    public static Extent cells(int cells) {
        return new Extent(Checks.positive("cells", cells), Unit.CELLS);
    }

    /** Returns that many pixels. */
    public static Extent pixels(int pixels) {
        return new Extent(Checks.positive("pixels", pixels), Unit.PIXELS);
    }

    /** Returns that share of the window. */
    public static Extent percent(int percent) {
        return new Extent(Checks.positive("percent", percent), Unit.PERCENT);
    }

    /** Returns the wire text: {@code auto}, {@code 5}, {@code 5px} or {@code 5%}. */
    @Override
    public String toString() {
        return switch (unit) {
            case AUTO -> "auto";
            case CELLS -> Integer.toString(amount);
            case PIXELS -> amount + "px";
            case PERCENT -> amount + "%";
        };
    }
}
