package dev.termgfx.display;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;

/**
 * A layout, worked out for one picture in one window.
 *
 * @param source the picture's pixels that are shown
 * @param size their size on the screen
 * @param origin where they start within the footprint
 * @param footprint all the cells taken, with alignment and padding
 */
record Geometry(PixelRect source, PixelSize size, CellPosition origin, GridSize footprint) {
    /** Keeps absurd requests within int arithmetic, so that the limit on pixels can refuse them. */
    private static final double MAX_SIDE = 1 << 28;

    private record Extent(double width, double height) {
        Extent times(double factor) {
            return new Extent(width * factor, height * factor);
        }

        double factorToFitIn(Extent box) {
            return Math.min(box.width / width, box.height / height);
        }
    }

    static Geometry of(PixelSize picture, Layout layout, Room room) {
        PixelRect crop = crop(picture, layout);
        Extent own = new Extent(crop.width(), crop.height());
        GridSize window = withoutPadding(room.grid(), layout.padding());
        Extent box = box(own, layout, window, room);
        Extent scaled =
                switch (layout.fit()) {
                    case CONTAIN -> own.times(own.factorToFitIn(box));
                    case COVER -> own.times(Math.max(box.width / own.width, box.height / own.height));
                    case FILL -> box;
                    case NONE -> own.times(layout.scale());
                };
        Extent shown = new Extent(Math.min(scaled.width, box.width), Math.min(scaled.height, box.height));
        PixelRect source = keptPart(crop, shown.width / scaled.width, shown.height / scaled.height, layout);
        PixelSize size = round(shown, room.grain());
        GridSize cells = size.toCells(room.cell());
        GridSize taken = layout.alignment() == null ? cells : alignedIn(box, cells, layout, window, room);
        return padded(source, size, cells, taken, layout);
    }

    private static PixelRect crop(PixelSize picture, Layout layout) {
        PixelRect whole = PixelRect.of(PixelPosition.ORIGIN, picture);
        PixelRect crop = layout.crop() == null ? whole : whole.intersect(layout.crop());
        if (crop.isEmpty()) {
            throw new IllegalArgumentException("crop " + layout.crop() + " lies outside a picture of " + picture);
        }
        return crop;
    }

    private static GridSize withoutPadding(GridSize grid, Padding padding) {
        return new GridSize(
                Math.max(1, grid.columns() - padding.left() - padding.right()),
                Math.max(1, grid.rows() - padding.top() - padding.bottom()));
    }

    private static Extent box(Extent own, Layout layout, GridSize window, Room room) {
        PixelSize cell = room.cell();
        int maxColumns = withoutPadding(new GridSize(room.maxColumns(), 1), layout.padding())
                .columns();
        double maxWidth = (double) maxColumns * cell.width();
        Length width = layout.width();
        Length height = layout.height();
        if (layout.fit() == Fit.NONE) {
            Extent zoomed = own.times(layout.scale());
            return new Extent(
                    Math.min(maxWidth, width == null ? zoomed.width : width.toPixels(cell.width(), window.columns())),
                    height == null ? zoomed.height : height.toPixels(cell.height(), window.rows()));
        }
        if (width != null) {
            double across = Math.min(maxWidth, layout.scale() * width.toPixels(cell.width(), window.columns()));
            return height == null
                    ? own.times(across / own.width)
                    : new Extent(across, layout.scale() * height.toPixels(cell.height(), window.rows()));
        }
        if (height != null) {
            double down = layout.scale() * height.toPixels(cell.height(), window.rows());
            return new Extent(Math.min(maxWidth, own.width * down / own.height), down);
        }
        Extent whole = new Extent((double) window.columns() * cell.width(), (double) window.rows() * cell.height());
        return layout.fit() == Fit.CONTAIN
                ? own.times(Math.min(layout.scale(), own.factorToFitIn(whole)))
                : new Extent(Math.min(maxWidth, layout.scale() * whole.width), layout.scale() * whole.height);
    }

    private static PixelRect keptPart(PixelRect crop, double shareAcross, double shareDown, Layout layout) {
        Alignment unaligned = layout.fit() == Fit.COVER ? Alignment.CENTER : Alignment.TOP_LEFT;
        Alignment alignment = layout.alignment() == null ? unaligned : layout.alignment();
        int width = round(crop.width() * shareAcross, 1);
        int height = round(crop.height() * shareDown, 1);
        return new PixelRect(
                crop.x() + alignment.left(crop.width() - width),
                crop.y() + alignment.top(crop.height() - height),
                width,
                height);
    }

    private static GridSize alignedIn(Extent box, GridSize cells, Layout layout, GridSize window, Room room) {
        GridSize boxCells = round(box, room.grain()).toCells(room.cell());
        int columns = layout.width() == null ? window.columns() : boxCells.columns();
        return new GridSize(Math.max(columns, cells.columns()), Math.max(boxCells.rows(), cells.rows()));
    }

    private static Geometry padded(PixelRect source, PixelSize size, GridSize cells, GridSize taken, Layout layout) {
        Alignment alignment = layout.alignment() == null ? Alignment.TOP_LEFT : layout.alignment();
        Padding padding = layout.padding();
        return new Geometry(
                source,
                size,
                new CellPosition(
                        padding.left() + alignment.left(taken.columns() - cells.columns()),
                        padding.top() + alignment.top(taken.rows() - cells.rows())),
                new GridSize(
                        padding.left() + taken.columns() + padding.right(),
                        padding.top() + taken.rows() + padding.bottom()));
    }

    private static PixelSize round(Extent extent, PixelSize grain) {
        return new PixelSize(round(extent.width, grain.width()), round(extent.height, grain.height()));
    }

    private static int round(double length, int grain) {
        return (int) Math.max(1, Math.round(Math.min(length, MAX_SIDE) / grain)) * grain;
    }
}
