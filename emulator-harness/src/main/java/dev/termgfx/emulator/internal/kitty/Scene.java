package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelSize;
import dev.termgfx.kitty.internal.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where everything is at one moment: relative placements are resolved, and placeholders are read from the text. */
final class Scene {
    private final Context context;
    private final Map<Placement, Cells> placeholderBounds = new HashMap<>();
    private @Nullable List<PlaceholderRun> runs;

    Scene(Context context) {
        this.context = context;
    }

    ImageStore store() {
        return context.store();
    }

    private List<PlaceholderRun> runs() {
        if (runs == null) {
            runs = PlaceholderScan.runs(context);
            runs.forEach(run -> placeholderBounds.merge(run.sprite().placement(), run.cells(), Cells::union));
        }
        return runs;
    }

    /** Returns the cells that a placement covers, or null if it depends on placeholders and there are none. */
    @Nullable
    Cells cells(Placement placement) {
        if (placement.isVirtual()) {
            return runs().isEmpty() ? null : placeholderBounds.get(placement);
        }
        if (placement.parent == null) {
            return placement.ownCells();
        }
        Cells parent = Placements.root(placement) == null ? null : cells(placement.parent);
        if (parent == null) {
            return null;
        }
        Layout layout = placement.layout;
        return new Cells(
                parent.column() + layout.keys().get(Key.COLUMNS_FROM_PARENT),
                parent.row()
                        - placement.parent.layout.rowsClippedAbove()
                        + layout.keys().get(Key.ROWS_FROM_PARENT),
                layout.columns(),
                layout.rows());
    }

    /** Returns every placement, from the bottom of the stack up. */
    List<Placement> placements() {
        return context.placements().all().stream()
                .sorted(Comparator.comparingInt(Placement::zIndex).thenComparing(amongEqualZ()))
                .toList();
    }

    /** Returns what is drawn, from the bottom up. */
    List<Sprite> sprites() {
        PixelSize cell = context.host().cellSize();
        List<Sprite> sprites = new ArrayList<>();
        boolean anyVirtual = false;
        for (Placement placement : context.placements().all()) {
            anyVirtual |= placement.isVirtual();
            Cells cells = placement.isVirtual() ? null : cells(placement);
            if (cells != null) {
                sprites.add(Sprite.of(placement, cells, cell, context.dialect()));
            }
        }
        if (anyVirtual) {
            runs().forEach(run -> sprites.add(run.sprite()));
        }
        sprites.sort(Comparator.comparingInt(Sprite::zIndex).thenComparing(Sprite::placement, amongEqualZ()));
        return sprites;
    }

    private Comparator<Placement> amongEqualZ() {
        boolean byAge = context.has(Quirk.STACKS_BY_AGE);
        return Comparator.<Placement>comparingLong(
                        placement -> byAge ? 0 : placement.image().id())
                .thenComparingLong(placement -> placement.image().serial())
                .thenComparing(Placement::isVirtual)
                .thenComparingLong(Placement::serial);
    }
}
