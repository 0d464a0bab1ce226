package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Key;

/**
 * One frame of an animation, counted from 1 as the protocol does. Immutable and thread-safe.
 *
 * @param value 1 to 4294967295
 */
public record FrameNumber(long value) {
    /** The first frame, which holds the pixels that the image was transmitted with. */
    public static final FrameNumber ROOT = of(1);

    /** Refuses a value that is not a positive, unsigned 32-bit number. */
    public FrameNumber {
        Checks.range("frame number", value, 1, Key.MAX_UNSIGNED);
    }

    /** Returns the frame with that number. */
    public static FrameNumber of(long value) {
        return new FrameNumber(value);
    }

    @Override
    public String toString() {
        return "frame " + value;
    }
}
