package dev.termgfx.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.internal.Checks;

/**
 * What a {@link Delete} removes (key {@code d}). Those that go by place or z-index never touch a virtual placement.
 * Immutable and thread-safe.
 */
public sealed interface DeleteSelector {
    /** Every placement on the screen ({@code d=a}), those of other programs too. Immutable and thread-safe. */
    record Visible() implements DeleteSelector {}

    /**
     * Every placement of one image ({@code d=i} by id, {@code d=n} by number). Immutable and thread-safe.
     *
     * @param image the image
     */
    record Image(ImageRef image) implements DeleteSelector {}

    /**
     * One placement ({@code d=i} or {@code d=n}, with {@code p}). Immutable and thread-safe.
     *
     * @param image the image
     * @param placement its placement
     */
    record Placement(ImageRef image, PlacementId placement) implements DeleteSelector {}

    /**
     * Every placement of the images whose ids lie in a range ({@code d=r}). Immutable and thread-safe.
     *
     * @param first the lowest id
     * @param last the highest id
     */
    record IdRange(ImageId first, ImageId last) implements DeleteSelector {
        /** Refuses a range that runs backwards. */
        public IdRange {
            Checks.range("first id", first.value(), 1, last.value());
        }
    }

    /** The placements that cover the cursor's cell ({@code d=c}). Immutable and thread-safe. */
    record AtCursor() implements DeleteSelector {}

    /**
     * The placements that cover a cell ({@code d=p}). Immutable and thread-safe.
     *
     * @param cell counted from 0
     */
    record AtCell(CellPosition cell) implements DeleteSelector {
        /** Refuses a cell above or left of the screen. */
        public AtCell {
            checkCell(cell);
        }
    }

    /**
     * The placements that cover a cell and have a z-index ({@code d=q}). Immutable and thread-safe.
     *
     * @param cell counted from 0
     * @param zIndex the z-index
     */
    record AtCellWithZIndex(CellPosition cell, int zIndex) implements DeleteSelector {
        /** Refuses a cell above or left of the screen. */
        public AtCellWithZIndex {
            checkCell(cell);
        }
    }

    /**
     * The placements that reach into a column ({@code d=x}). Immutable and thread-safe.
     *
     * @param column counted from 0
     */
    record InColumn(int column) implements DeleteSelector {
        /** Refuses a column left of the screen. */
        public InColumn {
            Checks.notNegative("column", column);
        }
    }

    /**
     * The placements that reach into a row ({@code d=y}). Immutable and thread-safe.
     *
     * @param row counted from 0
     */
    record InRow(int row) implements DeleteSelector {
        /** Refuses a row above the screen. */
        public InRow {
            Checks.notNegative("row", row);
        }
    }

    /**
     * The placements that have a z-index ({@code d=z}). Immutable and thread-safe.
     *
     * @param zIndex the z-index
     */
    record WithZIndex(int zIndex) implements DeleteSelector {}

    /**
     * One frame of an animation ({@code d=f}). An image's only frame goes, with the image, only if data is freed.
     * Immutable and thread-safe.
     *
     * @param image the image
     * @param frame its frame
     */
    record Frame(ImageRef image, FrameNumber frame) implements DeleteSelector {}

    private static void checkCell(CellPosition cell) {
        Checks.notNegative("column", cell.column());
        Checks.notNegative("row", cell.row());
    }
}
