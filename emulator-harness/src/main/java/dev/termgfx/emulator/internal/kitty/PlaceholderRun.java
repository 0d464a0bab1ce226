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
    /** Finds the runs on the screen. */
    static List<PlaceholderRun> scan(Context context) {
        List<PlaceholderRun> runs = new ArrayList<>();
        Map<StoredImage, Optional<Placement>> chosen = new HashMap<>();
        Host host = context.host();
        var decoder = new PlaceholderDecoder();
        for (int row = 0; row < host.grid().rows(); row++) {
            decoder.reset();
            for (int column = 0; column < host.grid().columns(); column++) {
                var here = new Cells(column, row, 1, 1);
                decode(host, decoder, column, row).ifPresent(cell -> virtualPlacement(context, cell, chosen)
                        .ifPresent(placement -> extend(runs, new PlaceholderRun(placement, here, cell.cell()))));
            }
        }
        return runs;
    }

    private static Optional<PlaceholderCell> decode(Host host, PlaceholderDecoder decoder, int column, int row) {
        if (host.codePoint(column, row) != Placeholders.CODE_POINT) {
            decoder.reset();
            return Optional.empty();
        }
        return decoder.next(
                Character.toString(Placeholders.CODE_POINT) + host.marks(column, row),
                Math.max(0, host.foreground(column, row)),
                Math.max(0, host.underlineColor(column, row)));
    }

    private static Optional<Placement> virtualPlacement(
            Context context, PlaceholderCell cell, Map<StoredImage, Optional<Placement>> chosen) {
        StoredImage image = context.store().withId(cell.image().value());
        if (image == null) {
            return Optional.empty();
        }
        if (cell.placementId().isPresent()) {
            return Optional.ofNullable(context.placements().find(image, cell.placementId().get().value()))
                    .filter(Placement::isVirtual);
        }
        return chosen.computeIfAbsent(
                image, any -> Optional.ofNullable(AnyPlacement.of(image, Placement::isVirtual, context.dialect())));
    }

    private static void extend(List<PlaceholderRun> runs, PlaceholderRun cell) {
        PlaceholderRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.isFollowedBy(cell)) {
            runs.set(runs.size() - 1, new PlaceholderRun(last.placement, last.screen.union(cell.screen), last.first));
        } else {
            runs.add(cell);
        }
    }

    private boolean isFollowedBy(PlaceholderRun next) {
        return next.placement.equals(placement)
                && next.screen.row() == screen.row()
                && next.screen.column() == screen.column() + screen.columns()
                && next.first.row() == first.row()
                && next.first.column() == first.column() + screen.columns();
    }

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
