package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.PixelSize;
import java.util.Optional;

/**
 * Placeholders side by side that show neighbouring cells of one virtual placement. Its image is as large as fits the
 * placement's grid, and centred in it.
 *
 * @param cells the cells of the screen, in one row
 * @param sprite what is drawn there
 */
record PlaceholderRun(Cells cells, Sprite sprite) {
    /** Placeholders lie just under the text, so that the cursor shows. */
    private static final int Z_INDEX = -1;

    /** Takes the cells of the screen, and the cell of the grid that the leftmost shows. */
    static PlaceholderRun exact(Placement placement, Cells cells, CellPosition first, PixelSize cell) {
        Layout layout = placement.layout;
        Box grid = Box.of(
                new Cells(cells.column() - first.column(), cells.row() - first.row(), layout.columns(), layout.rows()),
                cell);
        PixelSize image = placement.image().size;
        boolean fillsWidth = fillsWidth(placement, cell);
        double width = fillsWidth ? grid.width() : grid.height() * image.width() / image.height();
        double height = fillsWidth ? grid.width() * image.height() / image.width() : grid.height();
        var fitted = new Box(
                grid.left() + (grid.width() - width) / 2, grid.top() + (grid.height() - height) / 2, width, height);
        return new PlaceholderRun(
                cells, new Sprite(placement, Z_INDEX, Box.of(layout.source()), fitted, Box.of(cells, cell)));
    }

    /** Like {@link #exact}, under {@link Quirk#TRIMS_PLACEHOLDERS}. It gives nothing if the image reaches no cell. */
    static Optional<PlaceholderRun> trimmed(Placement placement, Cells cells, CellPosition first, PixelSize cell) {
        Layout layout = placement.layout;
        PixelSize image = placement.image().size;
        boolean fillsWidth = fillsWidth(placement, cell);
        float scale = fillsWidth
                ? (float) (layout.columns() * cell.width()) / image.width()
                : (float) (layout.rows() * cell.height()) / image.height();
        Stretch across = Stretch.of(
                first.column(), cells.columns(), layout.columns(), cell.width(), image.width(), scale, !fillsWidth);
        Stretch down = Stretch.of(first.row(), 1, layout.rows(), cell.height(), image.height(), scale, fillsWidth);
        if (across.cells() <= 0 || down.cells() <= 0) {
            return Optional.empty();
        }
        var kept = new Cells(cells.column() + across.skipped(), cells.row(), across.cells(), 1);
        Box area = Box.of(kept, cell);
        var destination = new Box(
                area.left() + across.inset(),
                area.top() + down.inset(),
                area.width() - across.inset(),
                area.height() - down.inset());
        var source = new Box(across.from(), down.from(), across.length(), down.length());
        return Optional.of(new PlaceholderRun(kept, new Sprite(placement, Z_INDEX, source, destination, area)));
    }

    private static boolean fillsWidth(Placement placement, PixelSize cell) {
        Box grid = Box.of(placement.ownCells(), cell);
        return placement.image().size.width() * grid.height()
                > placement.image().size.height() * grid.width();
    }
}
