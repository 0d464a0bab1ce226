package dev.termgfx.core.internal;

/** Argument checks whose messages name the field. */
public final class Checks {
    private Checks() {}

    public static int range(String field, int value, int min, int max) {
        return (int) range(field, (long) value, min, max);
    }

    public static long range(String field, long value, long min, long max) {
        if (value < min || value > max) {
            String allowed = max == Integer.MAX_VALUE || max == Long.MAX_VALUE
                    ? "at least " + min
                    : "from " + min + " to " + max;
            throw new IllegalArgumentException(field + " must be " + allowed + ", but is " + value);
        }
        return value;
    }

    public static int positive(String field, int value) {
        return range(field, value, 1, Integer.MAX_VALUE);
    }

    public static int notNegative(String field, int value) {
        return range(field, value, 0, Integer.MAX_VALUE);
    }
}
