package dev.termgfx.core;

import org.jspecify.annotations.Nullable;

/**
 * A place on the text grid, counted from 0 at the top left. It may lie off the screen. Immutable and thread-safe.
 *
 * @param column cells from the left
 * @param row cells from the top
 */
public record CellPosition(int column, int row) {
    /** The top left cell. */
    public static final CellPosition ORIGIN = new CellPosition(0, 0);

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellPosition that && column == that.column && row == that.row;
    }

    @Override
    public int hashCode() {
        return 31 * column + row;
    }

    @Override
    public String toString() {
        return "cell(" + column + ", " + row + ")";
    }
}
