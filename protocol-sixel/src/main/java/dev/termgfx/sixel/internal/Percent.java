package dev.termgfx.sixel.internal;

/** Converts between 8-bit channels and sixel's whole percents, rounding to the nearest either way. */
public final class Percent {
    private Percent() {}

    public static int of(int channel) {
        return (channel * 100 + 127) / 255;
    }

    public static int toByte(int percent) {
        return (percent * 255 + 50) / 100;
    }

    /** The opaque colour that a terminal shows for this one. */
    public static int snap(int rgb) {
        return 0xFF000000
                | toByte(of(rgb >> 16 & 0xFF)) << 16
                | toByte(of(rgb >> 8 & 0xFF)) << 8
                | toByte(of(rgb & 0xFF));
    }
}
