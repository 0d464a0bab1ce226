package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import dev.termgfx.kitty.internal.SourceKeys;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a placement, wherever it is.
 *
 * @param keys the command that made it
 * @param source the part of the image that it shows
 * @param offset how far into its first cell it starts
 * @param columns the cells that it covers
 * @param rows the cells that it covers, less those that were clipped at a margin
 * @param rowsClippedAbove the rows that have scrolled past the top margin
 * @param clipped whether what lies outside its rows is hidden
 */
record Layout(
        ControlData keys,
        PixelRect source,
        PixelPosition offset,
        long columns,
        long rows,
        long rowsClippedAbove,
        boolean clipped) {

    /** Spares an exact number of cells from being rounded up for an error in the last digit. */
    private static final double SLACK = 1e-9;

    static Layout of(ControlData keys, PixelSize image, PixelSize cell, Dialect dialect) {
        var offset = new PixelPosition(
                Math.min(keys.getInt(Key.OFFSET_X), cell.width() - 1),
                Math.min(keys.getInt(Key.OFFSET_Y), cell.height() - 1));
        if (keys.has(Key.VIRTUAL)) {
            GridSize natural = image.toCells(cell);
            return new Layout(
                    keys,
                    PixelRect.of(PixelPosition.ORIGIN, image),
                    PixelPosition.ORIGIN,
                    given(keys, Key.COLUMNS, natural.columns()),
                    given(keys, Key.ROWS, natural.rows()),
                    0,
                    false);
        }
        var uncounted = new Layout(keys, SourceKeys.within(keys, image), offset, 0, 0, 0, false);
        return dialect.has(Quirk.ROWS_FROM_WHOLE_COLUMNS)
                ? uncounted.countedFromWholeColumns(cell)
                : uncounted.countedFromPixels(cell, dialect);
    }

    private static long given(ControlData keys, Key key, long otherwise) {
        return keys.has(key) ? keys.get(key) : otherwise;
    }

    private Layout countedFromPixels(PixelSize cell, Dialect dialect) {
        Box drawn = destination(cell, dialect);
        return covering(
                given(keys, Key.COLUMNS, cellsFor(drawn.right() - SLACK, cell.width())),
                given(keys, Key.ROWS, cellsFor(drawn.bottom() - SLACK, cell.height())));
    }

    private Layout countedFromWholeColumns(PixelSize cell) {
        double width = keys.has(Key.ROWS)
                ? widthFor((double) keys.get(Key.ROWS) * cell.height() + offset.y())
                : source.width() + offset.x();
        long across = given(keys, Key.COLUMNS, cellsFor(width, cell.width()));
        double height =
                across > 0 ? heightFor((double) across * cell.width() + offset.x()) : source.height() + offset.y();
        return covering(across, given(keys, Key.ROWS, cellsFor(height, cell.height())));
    }

    private static long cellsFor(double pixels, int cellSide) {
        return (long) Math.min(Key.MAX_UNSIGNED, Math.ceil(pixels / cellSide));
    }

    private Layout covering(long across, long down) {
        return new Layout(keys, source, offset, across, down, 0, false);
    }

    /** Returns where the source is drawn, counted from the top left cell that the placement covers. */
    Box destination(PixelSize cell, Dialect dialect) {
        double width =
                keys.has(Key.COLUMNS) ? (double) keys.get(Key.COLUMNS) * cell.width() - offset.x() : source.width();
        double height = keys.has(Key.ROWS) ? (double) keys.get(Key.ROWS) * cell.height() - offset.y() : source.height();
        if (source.isEmpty() && !dialect.has(Quirk.STRETCHES_EMPTY_SOURCE)) {
            return new Box(0, 0, 0, 0);
        }
        if (keys.has(Key.COLUMNS) != keys.has(Key.ROWS) && !dialect.has(Quirk.SCALES_ONE_SIDE)) {
            width = keys.has(Key.ROWS) ? widthFor(height) : width;
            height = keys.has(Key.COLUMNS) ? heightFor(width) : height;
        }
        return new Box(offset.x(), offset.y() - (double) rowsClippedAbove * cell.height(), width, height);
    }

    private double widthFor(double height) {
        return source.isEmpty() ? 0 : height * source.width() / source.height();
    }

    private double heightFor(double width) {
        return source.isEmpty() ? 0 : width * source.height() / source.width();
    }

    /** Returns this layout with rows hidden at the top and at the bottom, or null if nothing is left. */
    @Nullable
    Layout clip(long above, long below, PixelSize cell, Dialect dialect) {
        long left = rows - above - below;
        if (left <= 0) {
            return null;
        }
        if (!dialect.has(Quirk.CLIPS_SOURCE)) {
            return new Layout(keys, source, offset, columns, left, rowsClippedAbove + above, true);
        }
        long height = source.height() - (above + below) * cell.height();
        if (height <= 0) {
            return null;
        }
        var rest = new PixelRect(source.x(), (int) (source.y() + above * cell.height()), source.width(), (int) height);
        return new Layout(keys, rest, offset, columns, left, 0, false);
    }
}
