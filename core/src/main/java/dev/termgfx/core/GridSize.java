package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A size in cells. Immutable and thread-safe.
 *
 * @param columns the width, 0 or more
 * @param rows the height, 0 or more
 */
public record GridSize(int columns, int rows) {
    /** Refuses a negative side. */
    public GridSize {
        Checks.notNegative("columns", columns);
        Checks.notNegative("rows", rows);
    }

    /** Returns whether a side is 0. */
    public boolean isEmpty() {
        return columns == 0 || rows == 0;
    }

    /** Returns the pixels that this many cells of the given size cover. */
    public PixelSize toPixels(PixelSize cell) {
        return new PixelSize(Math.multiplyExact(columns, cell.width()), Math.multiplyExact(rows, cell.height()));
    }

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridSize that && columns == that.columns && rows == that.rows;
    }

    @Override
    public int hashCode() {
        return 31 * columns + rows;
    }

    @Override
    public String toString() {
        return columns + "x" + rows;
    }
}
