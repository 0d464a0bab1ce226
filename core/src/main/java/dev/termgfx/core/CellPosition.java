package dev.termgfx.core;

/**
 * A place on the text grid, counted from 0 at the top left. It may lie off the screen. Immutable and thread-safe.
 *
 * @param column cells from the left
 * @param row cells from the top
 */
public record CellPosition(int column, int row) {
    /** The top left cell. */
    public static final CellPosition ORIGIN = new CellPosition(0, 0);

    @Override
    public String toString() {
        return "cell(" + column + ", " + row + ")";
    }
}
