package dev.termgfx.core;

import org.jspecify.annotations.Nullable;

/**
 * A place in pixels, counted from 0 at the top left. Immutable and thread-safe.
 *
 * @param x pixels from the left
 * @param y pixels from the top
 */
public record PixelPosition(int x, int y) {
    /** The top left pixel. */
    public static final PixelPosition ORIGIN = new PixelPosition(0, 0);

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PixelPosition that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
        return 31 * x + y;
    }

    @Override
    public String toString() {
        return "pixel(" + x + ", " + y + ")";
    }
}
