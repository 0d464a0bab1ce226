package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Key;

/**
 * The id of an image (key {@code i}), which all programs on one terminal share. Immutable and thread-safe.
 *
 * @param value 1 to 4294967295
 */
public record ImageId(long value) implements ImageRef {
    /** Refuses a value that is not a positive, unsigned 32-bit number. */
    public ImageId {
        Checks.range("image id", value, 1, Key.MAX_UNSIGNED);
    }

    /** Returns the id with that value. */
    public static ImageId of(long value) {
        return new ImageId(value);
    }

    @Override
    public String toString() {
        return "image " + value;
    }
}
