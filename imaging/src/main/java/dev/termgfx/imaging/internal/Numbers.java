package dev.termgfx.imaging.internal;

/** Checks and random values for fractional numbers. */
public final class Numbers {
    private Numbers() {}

    /** Also refuses NaN. */
    public static double range(String field, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    field + " must be from " + text(min) + " to " + text(max) + ", but is " + text(value));
        }
        return value;
    }

    /** Returns a whole number without its ".0". */
    public static String text(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    /** White noise from 0 up to 1 that depends on its arguments alone, so that pixels can be made in any order. */
    public static double noise(long seed, int x, int y, int layer) {
        long place = (long) y << 32 | Integer.toUnsignedLong(x);
        return (double) (scramble(scramble(seed + layer * 0x9E3779B97F4A7C15L) + place) >>> 11) * 0x1p-53;
    }

    /** The constants are those of the SplitMix64 generator. */
    private static long scramble(long value) {
        long mixed = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }
}
