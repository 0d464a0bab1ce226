package dev.termgfx.display;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.display.backend.Backend;
import dev.termgfx.display.backend.Surface;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture that is encoded and ready to be printed. Its rows count from the line on which it starts.
 *
 * @param footprint the cells that it takes, from the left edge of the screen
 * @param drawings none of them crosses from one band of rows into the next
 */
record Figure(GridSize footprint, List<Drawing> drawings) {
    /** Encodes a picture that starts at {@code column}, in bands of {@code bandRows}. */
    static Figure encode(Picture picture, Layout layout, Room room, int column, int bandRows, Output output)
            throws IOException {
        Backend backend = output.backend;
        Geometry geometry = Geometry.of(picture.size(), layout, room);
        PixelPosition at = new PixelPosition(column * room.cell().width(), 0);
        Cutter cutter = new Cutter(picture, layout, geometry, at, backend, room.cell());
        View view = geometry.footprint().rows() <= bandRows ? cutter.uncutView() : cutter.freshView();
        Renderer renderer = new Renderer(picture, view, output.limits);
        GridSize footprint = new GridSize(
                column + geometry.footprint().columns(), geometry.footprint().rows());
        List<Drawing> drawings = new ArrayList<>();
        List<Slice> slices = List.of();
        for (int top = 0; top < footprint.rows(); top += bandRows) {
            CellRect visible = cutter.cells().intersect(new CellRect(0, top, footprint.columns(), bandRows));
            if (!visible.isEmpty()) {
                Piece piece = cutter.cut(visible, view, Area.NO_LAST_ROW);
                if (slices.isEmpty() || backend.surface() == Surface.PAINTED) {
                    slices = renderer.encode(backend, piece.request());
                }
                drawings.addAll(piece.drawings(slices, 0, drawings.size() + 1));
            }
        }
        return new Figure(footprint, drawings);
    }

    /** The figures side by side, from left to right. */
    static Figure join(List<Figure> figures) {
        int columns = 0;
        int rows = 0;
        List<Drawing> drawings = new ArrayList<>();
        for (Figure figure : figures) {
            columns = Math.max(columns, figure.footprint.columns());
            rows = Math.max(rows, figure.footprint.rows());
            drawings.addAll(figure.drawings);
        }
        return new Figure(new GridSize(columns, rows), drawings);
    }
}
