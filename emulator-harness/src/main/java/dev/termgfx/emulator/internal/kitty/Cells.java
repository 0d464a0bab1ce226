package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.CellRect;

/** A rectangle of cells that may lie as far off the screen, and be as large, as the keys of a command can make it. */
record Cells(long column, long row, long columns, long rows) {
    private static final int FAR = 1 << 29;

    boolean coversColumn(long other) {
        return column <= other && other < column + columns;
    }

    boolean coversRow(long other) {
        return row <= other && other < bottom();
    }

    /** Returns the first row below. */
    long bottom() {
        return row + rows;
    }

    Cells union(Cells other) {
        long left = Math.min(column, other.column);
        long top = Math.min(row, other.row);
        long right = Math.max(column + columns, other.column + other.columns);
        return new Cells(left, top, right - left, Math.max(bottom(), other.bottom()) - top);
    }

    CellRect toRect() {
        return new CellRect(held(column), held(row), held(columns), held(rows));
    }

    /** Returns the count, held to a range in which sums of a few cannot overflow. */
    static int held(long cells) {
        return (int) Math.max(-FAR, Math.min(FAR, cells));
    }
}
