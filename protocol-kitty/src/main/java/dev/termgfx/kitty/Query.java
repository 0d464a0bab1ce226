package dev.termgfx.kitty;

import dev.termgfx.kitty.internal.Action;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;

/** Asks whether the terminal can load some data, and stores nothing ({@code a=q}). Immutable and thread-safe. */
public final class Query extends DataCommand implements KittyCommand {
    Query(ControlData keys, ImageData data) {
        super(keys, data);
    }

    /** Returns the id that the reply will carry. An image that has it is left alone. */
    public ImageId id() {
        return ImageId.of(keys.get(Key.ID));
    }

    /** Builds the command; it starts at {@link Kitty#query(ImageId)}. Not thread-safe. */
    public static final class Builder extends CommandBuilder<Builder> {
        private ImageData data;

        Builder(ImageId id, ImageData data) {
            super(Values.withImage(ControlData.of(Action.QUERY), id));
            this.data = data;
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
        public Query build() {
            return new Query(keys, data);
        }
    }
}
