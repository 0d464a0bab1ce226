package dev.termgfx.core;

/**
 * A place in pixels, counted from 0 at the top left. Immutable and thread-safe.
 *
 * @param x pixels from the left
 * @param y pixels from the top
 */
public record PixelPosition(int x, int y) {
    /** The top left pixel. */
    public static final PixelPosition ORIGIN = new PixelPosition(0, 0);

    @Override
    public String toString() {
        return "pixel(" + x + ", " + y + ")";
    }
}
