package dev.termgfx.imaging.internal;

/** Arithmetic on the 8-bit channels of {@code 0xAARRGGBB} pixels. */
public final class Levels {
    public static final int ALPHA_MASK = 0xFF000000;

    private static final int HIGH_BITS = 0x80808080;

    private Levels() {}

    public static int clamp(int level) {
        return Math.max(0, Math.min(255, level));
    }

    public static int round(double level) {
        return clamp((int) (level + 0.5));
    }

    public static int red(int argb) {
        return argb >> 16 & 0xFF;
    }

    public static int green(int argb) {
        return argb >> 8 & 0xFF;
    }

    public static int blue(int argb) {
        return argb & 0xFF;
    }

    /** Returns a pixel with the alpha of another and these channels, rounded and held to their range. */
    public static int withColor(int argb, double red, double green, double blue) {
        return (argb & ALPHA_MASK) | round(red) << 16 | round(green) << 8 | round(blue);
    }

    /** Returns a colour with the alpha of a pixel. */
    public static int withAlphaOf(int argb, int color) {
        return (argb & ALPHA_MASK) | (color & ~ALPHA_MASK);
    }

    /** The sum of the differences of all four bytes. */
    public static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            sum += Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF));
        }
        return sum;
    }

    /** The mean of each byte, rounded down. */
    public static int average(int one, int other) {
        return (one & other) + (((one ^ other) & 0xFEFEFEFE) >>> 1);
    }

    /** Adds byte to byte, with no carry between them. */
    public static int wrappingSum(int one, int other) {
        return ((one & ~HIGH_BITS) + (other & ~HIGH_BITS)) ^ ((one ^ other) & HIGH_BITS);
    }

    /** Subtracts byte from byte, with no borrow between them. */
    public static int wrappingDifference(int one, int other) {
        return ((one | HIGH_BITS) - (other & ~HIGH_BITS)) ^ ((one ^ other ^ HIGH_BITS) & HIGH_BITS);
    }
}
