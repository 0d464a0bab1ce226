package dev.termgfx.display;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.display.art.StyledCell;
import dev.termgfx.display.art.StyledRows;
import dev.termgfx.display.backend.Backend;
import dev.termgfx.display.backend.Surface;
import java.io.IOException;
import java.util.List;

/** Lays a picture out as styled cells, for a toolkit that writes them itself. */
final class CellRows {
    private CellRows() {}

    /** Uses the scene's own back end if that draws text, and else {@code art}. */
    static StyledRows of(Picture picture, Layout layout, Scene scene, Backend art) throws IOException {
        Output output = scene.output;
        Backend backend = output.backend.surface() == Surface.TEXT ? output.backend : art;
        Room room = output.screenRoom().forBackend(backend);
        Geometry geometry = Geometry.of(picture.size(), layout, room);
        Cutter cutter = new Cutter(picture, layout, geometry, PixelPosition.ORIGIN, backend, room.cell());
        Piece piece = cutter.cut(cutter.cells(), cutter.freshView(), Area.NO_LAST_ROW);
        List<Slice> slices = output.backend.surface() == Surface.TEXT
                ? scene.lend(picture, piece.request())
                : new Renderer(picture, piece.request().view(), output.limits).encode(art, piece.request());
        List<Drawing> drawings = piece.drawings(slices, 0, 1);
        return StyledRows.generate(geometry.footprint(), at -> cellAt(at, drawings));
    }

    private static StyledCell cellAt(CellPosition at, List<Drawing> drawings) {
        for (Drawing drawing : drawings) {
            if (drawing.screen().contains(at)) {
                StyledRows rows = drawing.slice()
                        .encoding
                        .rows()
                        .orElseThrow(() -> new UnsupportedOperationException("the back end gives no styled cells"));
                return rows.cell(new CellPosition(
                        at.column() - drawing.screen().column(),
                        at.row() - drawing.screen().row()));
            }
        }
        return StyledCell.BLANK;
    }
}
