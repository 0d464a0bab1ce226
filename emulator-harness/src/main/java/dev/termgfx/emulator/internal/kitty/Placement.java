package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.kitty.internal.Key;
import org.jspecify.annotations.Nullable;

/** One showing of an image. Placing it again under its id changes it, so that its children stay with it. */
final class Placement {
    private final StoredImage image;
    private final long serial;
    private final long id;

    Layout layout;

    /** The top left cell that it covers. For a relative placement it is where the cursor was, and not where it shows. */
    long column;

    long row;

    @Nullable
    Placement parent;

    boolean hasHadChildren;
    boolean removed;

    Placement(StoredImage image, long serial, long id, Layout layout) {
        this.image = image;
        this.serial = serial;
        this.id = id;
        this.layout = layout;
    }

    StoredImage image() {
        return image;
    }

    /** Returns its rank by age among the placements of its image. */
    long serial() {
        return serial;
    }

    /** Returns the placement id, or 0 for none. */
    long id() {
        return id;
    }

    boolean isVirtual() {
        return layout.keys().has(Key.VIRTUAL);
    }

    int zIndex() {
        return layout.keys().getInt(Key.Z_INDEX);
    }

    /** Returns the cells that it covers if its top left cell is its own. */
    Cells ownCells() {
        return new Cells(column, row, layout.columns(), layout.rows());
    }
}
