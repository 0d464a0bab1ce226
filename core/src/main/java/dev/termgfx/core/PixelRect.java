package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of pixels. Immutable and thread-safe.
 *
 * @param x the left edge
 * @param y the top edge
 * @param width 0 or more
 * @param height 0 or more
 */
public record PixelRect(int x, int y, int width, int height) {
    /** Refuses a negative side. */
    public PixelRect {
        Checks.notNegative("width", width);
        Checks.notNegative("height", height);
    }

    /** Returns the rectangle with that top left corner and size. */
    public static PixelRect of(PixelPosition position, PixelSize size) {
        return new PixelRect(position.x(), position.y(), size.width(), size.height());
    }

    /** Returns the top left corner. */
    public PixelPosition position() {
        return new PixelPosition(x, y);
    }

    /** Returns the size. */
    public PixelSize size() {
        return new PixelSize(width, height);
    }

    /** Returns whether a side is 0. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Returns whether the pixel lies inside. */
    public boolean contains(PixelPosition pixel) {
        return Spans.overlap(x, width, pixel.x(), 1) > 0 && Spans.overlap(y, height, pixel.y(), 1) > 0;
    }

    /** Returns the part that both rectangles cover, which may be empty. */
    public PixelRect intersect(PixelRect other) {
        return new PixelRect(
                Math.max(x, other.x),
                Math.max(y, other.y),
                Spans.overlap(x, width, other.x, other.width),
                Spans.overlap(y, height, other.y, other.height));
    }

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PixelRect that
                && x == that.x
                && y == that.y
                && width == that.width
                && height == that.height;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * x + y) + width) + height;
    }

    @Override
    public String toString() {
        return size() + " at " + position();
    }
}
