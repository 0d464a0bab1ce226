package dev.termgfx.kitty;

import dev.termgfx.core.Sequence;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import dev.termgfx.kitty.internal.KeyRules;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What all commands have: keys, which decide how they are written, compared and described. */
abstract class Command implements Sequence {
    final ControlData keys;

    Command(ControlData keys) {
        Optional<String> error = KeyRules.error(keys);
        if (error.isPresent()) {
            throw new IllegalArgumentException(error.get());
        }
        this.keys = keys;
    }

    /** Returns which replies the terminal leaves out. */
    public Quiet quiet() {
        return switch (keys.getInt(Key.QUIET)) {
            case 0 -> Quiet.OFF;
            case 1 -> Quiet.ERRORS_ONLY;
            default -> Quiet.SILENT;
        };
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        new ChunkWriter(keys).write(out);
    }

    /** Returns the image data, for the actions that have some. */
    @Nullable
    ImageData carried() {
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Command that && keys.equals(that.keys) && Objects.equals(carried(), that.carried());
    }

    @Override
    public int hashCode() {
        return 31 * keys.hashCode() + Objects.hashCode(carried());
    }

    /** Returns the action and its keys in words, with the values that they have on the wire. */
    @Override
    public String toString() {
        ImageData data = carried();
        var text = new StringJoiner(" ").add(keys.action().label());
        for (Key key : keys.action().keys()) {
            if (keys.has(key) && !ImageData.KEYS.contains(key)) {
                text.add(key.label() + "=" + keys.text(key));
            }
        }
        return data == null ? text.toString() : text + " (" + data + ")";
    }
}
