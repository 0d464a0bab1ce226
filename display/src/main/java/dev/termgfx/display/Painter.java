package dev.termgfx.display;

import dev.termgfx.core.CellRect;
import dev.termgfx.display.backend.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes the least that turns one list of drawings into another. Lists run from the farthest to the nearest. */
final class Painter {
    private final Surface surface;
    private final Area area;
    private final CellRect bounds;
    private final OutputStream out;

    private record LayerObject(Slice slice, int id) {}

    Painter(Surface surface, Area area, CellRect bounds, OutputStream out) {
        this.surface = surface;
        this.area = area;
        this.bounds = bounds;
        this.out = out;
    }

    /** The cells in which a drawing leaves nothing of what is under it. */
    static CellRect hiddenBy(Drawing drawing, Surface surface) {
        return surface == Surface.TEXT ? drawing.screen() : drawing.solidCells();
    }

    /** Nothing in {@code covers} is erased: the program may have drawn there already. */
    void repaint(List<Drawing> before, List<Drawing> after, List<CellRect> covers) throws IOException {
        List<Drawing> gone = without(before, after);
        List<Drawing> fresh = without(after, before);
        if (surface == Surface.LAYER) {
            replaceObjects(gone, fresh);
            return;
        }
        List<CellRect> damage = vacated(gone, fresh, covers);
        for (CellRect cells : damage) {
            erase(cells);
        }
        Set<Drawing> isFresh = new HashSet<>(fresh);
        for (Drawing drawing : after) {
            if (isFresh.contains(drawing) || Regions.overlapsAny(drawing.screen(), damage)) {
                draw(drawing);
                damage.add(drawing.screen());
            }
        }
    }

    /** The new goes up before the old comes down, so that no frame shows neither. */
    private void replaceObjects(List<Drawing> gone, List<Drawing> fresh) throws IOException {
        Set<LayerObject> replaced = new HashSet<>();
        for (Drawing drawing : fresh) {
            draw(drawing);
            replaced.add(new LayerObject(drawing.slice(), drawing.id()));
        }
        for (Drawing drawing : gone) {
            if (!replaced.contains(new LayerObject(drawing.slice(), drawing.id()))) {
                drawing.slice().encoding.remove(drawing).writeTo(out);
            }
        }
    }

    /** Erasing cells that are about to be painted over would flicker, so those are left out. */
    private List<CellRect> vacated(List<Drawing> gone, List<Drawing> fresh, List<CellRect> covers) {
        List<CellRect> spared = new ArrayList<>(covers);
        fresh.forEach(drawing -> spared.add(hiddenBy(drawing, surface)));
        List<CellRect> vacated = new ArrayList<>();
        for (Drawing old : gone) {
            if (surface == Surface.TEXT || fresh.stream().noneMatch(drawing -> drawing.paintsOver(old))) {
                vacated.addAll(Regions.subtract(old.screen().intersect(bounds), spared));
            }
        }
        return vacated;
    }

    private void erase(CellRect cells) throws IOException {
        for (int row = cells.row(); row < cells.row() + cells.rows(); row++) {
            area.moveTo(out, cells.column(), row);
            Ansi.repeat(out, Ansi.ERASE_CELLS, cells.columns());
        }
    }

    private void draw(Drawing drawing) throws IOException {
        if (surface == Surface.TEXT) {
            for (int row = 0; row < drawing.screen().rows(); row++) {
                drawAtItsCorner(drawing.row(row));
            }
        } else {
            drawAtItsCorner(drawing);
        }
    }

    private void drawAtItsCorner(Drawing drawing) throws IOException {
        area.moveTo(out, drawing.screen().column(), drawing.screen().row());
        drawing.writeTo(out);
    }

    private static List<Drawing> without(List<Drawing> drawings, List<Drawing> others) {
        Set<Drawing> excluded = new HashSet<>(others);
        return drawings.stream().filter(drawing -> !excluded.contains(drawing)).toList();
    }
}
