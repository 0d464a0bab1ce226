package dev.termgfx.kitty;

import dev.termgfx.kitty.internal.Action;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.util.Optional;

/** Stores an image and shows it at the cursor ({@code a=T}). Immutable and thread-safe. */
public final class TransmitAndPlace extends DataCommand implements KittyCommand {
    TransmitAndPlace(ControlData keys, ImageData data) {
        super(keys, data);
    }

    /** Returns the id or number that the image is stored under. Without one it cannot be referred to later. */
    public Optional<ImageRef> image() {
        return Values.image(keys);
    }

    /** Returns how the image is shown. */
    public PlacementOptions placement() {
        return new PlacementOptions(keys);
    }

    /** Builds the command; it starts at {@link Kitty#transmitAndPlace(ImageData)}. Not thread-safe. */
    public static final class Builder extends PlacementBuilder<Builder> {
        private ImageData data;

        Builder(ImageData data) {
            super(ControlData.of(Action.TRANSMIT_AND_PLACE));
            this.data = data;
        }

        /** Stores the image under that id (key {@code i}). An image that has it is deleted, with its placements. */
        public Builder id(ImageId id) {
            return set(Key.ID, id.value());
        }

        /** Lets the terminal pick a free id, which its reply tells (key {@code I}). */
        public Builder number(ImageNumber number) {
            return set(Key.NUMBER, number.value());
        }

        /** Deflates the data; see {@link ImageData#compressed()}. */
        public Builder compressed() {
            data = data.compressed();
            return this;
        }

        /** Says that the pixels are needed only briefly (key {@code N}). kitty before 0.48 drops such a command. */
        public Builder transientHint() {
            return set(Values.withTransientHint(keys));
        }

        @Override
        public TransmitAndPlace build() {
            return new TransmitAndPlace(checkedKeys(), data);
        }
    }
}
