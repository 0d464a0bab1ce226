package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells. Immutable and thread-safe.
 *
 * @param column the left edge
 * @param row the top edge
 * @param columns the width, 0 or more
 * @param rows the height, 0 or more
 */
public record CellRect(int column, int row, int columns, int rows) {
    /** Refuses a negative side. */
    public CellRect {
        Checks.notNegative("columns", columns);
        Checks.notNegative("rows", rows);
    }

    /** Returns the rectangle with that top left corner and size. */
    public static CellRect of(CellPosition position, GridSize size) {
        return new CellRect(position.column(), position.row(), size.columns(), size.rows());
    }

    /** Returns the top left corner. */
    public CellPosition position() {
        return new CellPosition(column, row);
    }

    /** Returns the size. */
    public GridSize size() {
        return new GridSize(columns, rows);
    }

    /** Returns whether a side is 0. */
    public boolean isEmpty() {
        return columns == 0 || rows == 0;
    }

    /** Returns whether the cell lies inside. */
    public boolean contains(CellPosition cell) {
        return Spans.overlap(column, columns, cell.column(), 1) > 0 && Spans.overlap(row, rows, cell.row(), 1) > 0;
    }

    /** Returns the part that both rectangles cover, which may be empty. */
    public CellRect intersect(CellRect other) {
        return new CellRect(
                Math.max(column, other.column),
                Math.max(row, other.row),
                Spans.overlap(column, columns, other.column, other.columns),
                Spans.overlap(row, rows, other.row, other.rows));
    }

    /** Returns the pixels that this rectangle covers on a grid with cells of the given size. */
    public PixelRect toPixels(PixelSize cell) {
        var corner =
                new PixelPosition(Math.multiplyExact(column, cell.width()), Math.multiplyExact(row, cell.height()));
        return PixelRect.of(corner, size().toPixels(cell));
    }

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellRect that
                && column == that.column
                && row == that.row
                && columns == that.columns
                && rows == that.rows;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * column + row) + columns) + rows;
    }

    @Override
    public String toString() {
        return size() + " at " + position();
    }
}
