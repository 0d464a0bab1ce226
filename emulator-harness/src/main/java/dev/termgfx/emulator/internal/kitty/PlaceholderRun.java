package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.emulator.internal.Host;
import dev.termgfx.kitty.PlaceholderCell;
import dev.termgfx.kitty.PlaceholderDecoder;
import dev.termgfx.kitty.Placeholders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Placeholders side by side that show neighbouring cells of one virtual placement.
 *
 * @param placement the virtual placement
 * @param screen the cells of the screen, in one row
 * @param first the cell of the placement's grid that the leftmost shows
 */
record PlaceholderRun(Placement placement, Cells screen, CellPosition first) {
    /** Returns where the whole image lies on the screen: as large as fits the placement's grid, and centred in it. */
    Box imageBox(PixelSize cell) {
        Layout layout = placement.layout;
        Box grid = Box.of(
                new Cells(screen.column() - first.column(), screen.row() - first.row(), layout.columns(), layout.rows()),
                cell);
        PixelSize image = placement.image().size;
        boolean fillsWidth = image.width() * grid.height() > image.height() * grid.width();
        double width = fillsWidth ? grid.width() : grid.height() * image.width() / image.height();
        double height = fillsWidth ? grid.width() * image.height() / image.width() : grid.height();
        return new Box(grid.left() + (grid.width() - width) / 2, grid.top() + (grid.height() - height) / 2, width, height);
    }

    /** Returns the part of the run that the image reaches, if there is one. */
    Optional<PlaceholderRun> trimmed(PixelSize cell) {
        Box image = imageBox(cell);
        long left = Math.max(screen.column(), (long) Math.floor(image.left() / cell.width()));
        long right = Math.min(screen.column() + screen.columns(), (long) Math.ceil(image.right() / cell.width()));
        boolean inRow = Math.floor(image.top() / cell.height()) <= screen.row()
                && screen.row() < Math.ceil(image.bottom() / cell.height());
        if (!inRow || left >= right) {
            return Optional.empty();
        }
        var start = new CellPosition((int) (first.column() + left - screen.column()), first.row());
        return Optional.of(new PlaceholderRun(placement, new Cells(left, screen.row(), right - left, 1), start));
    }
}
