package dev.termgfx.display;

import dev.termgfx.core.internal.Checks;

/**
 * Cells left free around a picture's box. Immutable and thread-safe.
 *
 * @param top rows
 * @param right columns
 * @param bottom rows
 * @param left columns
 */
public record Padding(int top, int right, int bottom, int left) {
    private static final int MAX = 65_535;

    public static final Padding NONE = new Padding(0, 0, 0, 0);

    public Padding {
        Checks.range("top", top, 0, MAX);
        Checks.range("right", right, 0, MAX);
        Checks.range("bottom", bottom, 0, MAX);
        Checks.range("left", left, 0, MAX);
    }

    /** That many columns on the left and on the right, and that many rows above and below. */
    public static Padding symmetric(int columns, int rows) {
        return new Padding(rows, columns, rows, columns);
    }
}
