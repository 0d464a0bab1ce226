package dev.termgfx.kitty;

import dev.termgfx.kitty.internal.Action;
import dev.termgfx.kitty.internal.ControlData;

/** Shows a stored image at the cursor ({@code a=p}). Immutable and thread-safe. */
public final class Place extends Command implements KittyCommand {
    Place(ControlData keys) {
        super(keys);
    }

    /** Returns the image that is shown. */
    public ImageRef image() {
        return Values.requiredImage(keys);
    }

    /** Returns how it is shown. */
    public PlacementOptions placement() {
        return new PlacementOptions(keys);
    }

    /** Builds the command; it starts at {@link Kitty#place}. Not thread-safe. */
    public static final class Builder extends PlacementBuilder<Builder> {
        Builder(ImageRef image) {
            super(Values.withImage(ControlData.of(Action.PLACE), image));
        }

        @Override
        public Place build() {
            return new Place(checkedKeys());
        }
    }
}
