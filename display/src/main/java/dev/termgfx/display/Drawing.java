package dev.termgfx.display;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.display.backend.Part;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A part of an encoding at a place on the screen. Equal drawings look the same, so they need not be drawn again.
 *
 * @param screen the cells that it touches
 */
record Drawing(
        Slice slice,
        CellRect screen,
        CellRect cells,
        PixelRect source,
        PixelSize size,
        PixelPosition offset,
        int zIndex,
        int id)
        implements Part {

    /** Draws at the cursor. */
    void writeTo(OutputStream out) throws IOException {
        slice.ensureUploaded(out);
        slice.encoding.draw(this).writeTo(out);
    }

    /** One row of a drawing of text, counted from the drawing's top. */
    Drawing row(int row) {
        PixelSize cell = slice.view.cell();
        CellRect rowCells = new CellRect(cells.column(), cells.row() + row, cells.columns(), 1);
        PixelRect pixels = rowCells.toPixels(cell).intersect(source);
        CellRect rowScreen = new CellRect(screen.column(), screen.row() + row, screen.columns(), 1);
        return new Drawing(slice, rowScreen, rowCells, pixels, pixels.size(), offset, zIndex, id);
    }

    /** The cells in which a painted drawing hides all that was there. */
    CellRect solidCells() {
        PixelSize cell = slice.view.cell();
        int left = slice.area.x() < slice.view.inset().x() ? 1 : 0;
        int top = slice.area.y() < slice.view.inset().y() ? 1 : 0;
        int columns = slice.opaque ? Math.max(0, size.width() / cell.width() - left) : 0;
        int rows = Math.max(0, size.height() / cell.height() - top);
        return new CellRect(screen.column() + left, screen.row() + top, columns, rows);
    }

    /** Whether this painted drawing hides exactly the pixels of the other, as the next frame of a video does. */
    boolean paintsOver(Drawing other) {
        return slice.opaque
                && screen.equals(other.screen)
                && slice.area.equals(other.slice.area)
                && slice.view.inset().equals(other.slice.view.inset());
    }
}
