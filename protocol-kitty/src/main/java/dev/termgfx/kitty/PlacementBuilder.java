package dev.termgfx.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;

/**
 * The keys that say how an image is shown, for {@link Place} and {@link TransmitAndPlace}. Not thread-safe.
 *
 * @param <B> the builder of one action
 */
public abstract sealed class PlacementBuilder<B extends PlacementBuilder<B>> extends CommandBuilder<B>
        permits Place.Builder, TransmitAndPlace.Builder {
    PlacementBuilder(ControlData keys) {
        super(keys);
    }

    /** Names the placement (key {@code p}). One that the image has under that id is moved without flicker. */
    public B placementId(PlacementId id) {
        return set(Key.PLACEMENT, id.value());
    }

    /** Shows only that part of the image (keys {@code x}, {@code y}, {@code w} and {@code h}). */
    public B source(PixelRect area) {
        sourceOrigin(area.position());
        return set(Values.withSourceSize(keys, area.size()));
    }

    /** Shows the image from that pixel on, by default to its right and bottom edges (keys {@code x} and {@code y}). */
    public B sourceOrigin(PixelPosition origin) {
        return set(Values.withPosition(keys, "source", origin, Key.SOURCE_X, Key.SOURCE_Y));
    }

    /** Starts that far into the first cell (keys {@code X} and {@code Y}), which must be less than a cell. */
    public B cellOffset(PixelPosition offset) {
        return set(Values.withPosition(keys, "cell offset", offset, Key.OFFSET_X, Key.OFFSET_Y));
    }

    /** Scales the image to that width (key {@code c}). Without {@link #rows} it keeps its shape. */
    public B columns(int columns) {
        return set(Key.COLUMNS, Checks.positive("columns", columns));
    }

    /** Scales the image to that height (key {@code r}). Without {@link #columns} it keeps its shape. */
    public B rows(int rows) {
        return set(Key.ROWS, Checks.positive("rows", rows));
    }

    /** Sets both {@link #columns} and {@link #rows}. */
    public B size(GridSize size) {
        return columns(size.columns()).rows(size.rows());
    }

    /** Sets the stacking order (key {@code z}). Below 0 is under text; see also {@link Kitty#Z_UNDER_BACKGROUNDS}. */
    public B zIndex(int zIndex) {
        return set(Key.Z_INDEX, zIndex);
    }

    /** Leaves the cursor where it is (key {@code C}). By default it moves past the image. */
    public B keepCursor() {
        return set(Key.KEEP_CURSOR, 1);
    }

    /** Shows nothing yet, and makes the pattern that {@link Placeholders} refer to (key {@code U}). */
    public B virtual() {
        return set(Key.VIRTUAL, 1);
    }

    /** Ties the place and the lifetime to a placement of that image, which the terminal picks (key {@code P}). */
    public B relativeTo(ImageId parent) {
        return set(keys.with(Key.PARENT, parent.value()).with(Key.PARENT_PLACEMENT, 0));
    }

    /** Ties the place and the lifetime to that placement (keys {@code P} and {@code Q}). */
    public B relativeTo(ImageId parent, PlacementId placement) {
        return relativeTo(parent).set(Key.PARENT_PLACEMENT, placement.value());
    }

    /** Sets the place, counted from the parent's top left cell; it may be negative (keys {@code H} and {@code V}). */
    public B parentOffset(CellPosition offset) {
        return set(keys.with(Key.COLUMNS_FROM_PARENT, offset.column()).with(Key.ROWS_FROM_PARENT, offset.row()));
    }

    /** Returns the keys, unless one of them would be ignored for want of another. */
    ControlData checkedKeys() {
        if (!keys.has(Key.PARENT) && (keys.has(Key.COLUMNS_FROM_PARENT) || keys.has(Key.ROWS_FROM_PARENT))) {
            throw new IllegalArgumentException("parentOffset needs relativeTo");
        }
        if (!keys.has(Key.ID) && !keys.has(Key.NUMBER) && (keys.has(Key.PLACEMENT) || keys.has(Key.VIRTUAL))) {
            throw new IllegalArgumentException("placementId and virtual need an image id or number");
        }
        return keys;
    }
}
