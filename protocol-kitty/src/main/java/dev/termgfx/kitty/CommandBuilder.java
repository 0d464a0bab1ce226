package dev.termgfx.kitty;

import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;

/**
 * What the builders of all commands offer. Not thread-safe.
 *
 * @param <B> the builder of one action
 */
public abstract sealed class CommandBuilder<B extends CommandBuilder<B>>
        permits Transmit.Builder,
                Query.Builder,
                PlacementBuilder,
                Delete.Builder,
                TransmitFrame.Builder,
                Animate.Builder,
                Compose.Builder {
    ControlData keys;

    CommandBuilder(ControlData keys) {
        this.keys = keys;
    }

    /** Sets which replies the terminal leaves out (key {@code q}). */
    public B quiet(Quiet quiet) {
        return set(Key.QUIET, quiet.code);
    }

    /** Returns the command, or throws {@link IllegalArgumentException} if its keys do not go together. */
    public abstract KittyCommand build();

    B set(Key key, long value) {
        return set(keys.with(key, value));
    }

    @SuppressWarnings("unchecked") // Each permitted subclass passes itself as B.
    B set(ControlData changed) {
        keys = changed;
        return (B) this;
    }
}
