package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Key;

/**
 * A client's own number for an image (key {@code I}). The terminal picks a free id for each image sent with one; later
 * commands with that number mean the newest such image. Immutable and thread-safe.
 *
 * @param value 1 to 4294967295
 */
public record ImageNumber(long value) implements ImageRef {
    /** Refuses a value that is not a positive, unsigned 32-bit number. */
    public ImageNumber {
        Checks.range("image number", value, 1, Key.MAX_UNSIGNED);
    }

    /** Returns the number with that value. */
    public static ImageNumber of(long value) {
        return new ImageNumber(value);
    }

    @Override
    public String toString() {
        return "image number " + value;
    }
}
