package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A size in pixels. Immutable and thread-safe.
 *
 * @param width 0 or more
 * @param height 0 or more
 */
public record PixelSize(int width, int height) {
    /** Refuses a negative side. */
    public PixelSize {
        Checks.notNegative("width", width);
        Checks.notNegative("height", height);
    }

    /** Returns whether a side is 0. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Returns the number of pixels. */
    public long area() {
        return (long) width * height;
    }

    /** Returns the fewest cells of the given size that cover this size. */
    public GridSize toCells(PixelSize cell) {
        Checks.positive("cell width", cell.width);
        Checks.positive("cell height", cell.height);
        return new GridSize(-Math.floorDiv(-width, cell.width), -Math.floorDiv(-height, cell.height));
    }

    // Written out, since the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PixelSize that && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return 31 * width + height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
