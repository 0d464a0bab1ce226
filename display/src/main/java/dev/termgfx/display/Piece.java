package dev.termgfx.display;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import java.util.ArrayList;
import java.util.List;

/**
 * One visible rectangle of a picture, before it is encoded.
 *
 * @param screen the cells that it touches
 * @param source its pixels in the request's view
 * @param size their size on the screen
 * @param offset where in the first cell they start
 */
record Piece(Request request, CellRect screen, PixelRect source, PixelSize size, PixelPosition offset) {
    /** How to draw this piece from the slices that its request gave. */
    List<Drawing> drawings(List<Slice> slices, int zIndex, int id) {
        List<Drawing> drawings = new ArrayList<>();
        for (Slice slice : slices) {
            PixelRect shared = source.intersect(slice.area);
            if (!shared.isEmpty()) {
                drawings.add(drawing(slice, shared, zIndex, id));
            }
        }
        return drawings;
    }

    private Drawing drawing(Slice slice, PixelRect shared, int zIndex, int id) {
        PixelSize cell = request.view().cell();
        int x = offset.x() + across(shared.x() - source.x());
        int y = offset.y() + down(shared.y() - source.y());
        PixelPosition inCell = new PixelPosition(x % cell.width(), y % cell.height());
        PixelSize shown = new PixelSize(Math.max(1, across(shared.width())), Math.max(1, down(shared.height())));
        GridSize cells = new PixelSize(inCell.x() + shown.width(), inCell.y() + shown.height()).toCells(cell);
        PixelPosition inSlice = new PixelPosition(shared.x() - slice.area.x(), shared.y() - slice.area.y());
        return new Drawing(
                slice,
                Regions.translate(CellRect.of(screen.position(), cells), x / cell.width(), y / cell.height()),
                CellRect.of(new CellPosition(inSlice.x() / cell.width(), inSlice.y() / cell.height()), cells),
                PixelRect.of(inSlice, shared.size()),
                shown,
                inCell,
                zIndex,
                id);
    }

    private int across(int sourcePixels) {
        return (int) ((long) sourcePixels * size.width() / source.width());
    }

    private int down(int sourcePixels) {
        return (int) ((long) sourcePixels * size.height() / source.height());
    }
}
