package dev.termgfx.imaging.color;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.core.internal.Pixels;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture whose pixels are indices into a {@link Palette}. Each pixel may also have an alpha of its own, which
 * multiplies that of its palette colour. Immutable and thread-safe.
 */
public final class IndexedRaster {
    private static final byte[] OPAQUE = {};

    private final int width;
    private final int height;
    private final Palette palette;
    private final char[] indices;
    private final byte[] alpha;

    private IndexedRaster(int width, int height, Palette palette, char[] indices, byte[] alpha) {
        this.width = width;
        this.height = height;
        this.palette = palette;
        this.indices = indices;
        this.alpha = alpha;
    }

    /**
     * A picture from one index a pixel, row by row. The array is copied.
     *
     * @throws IllegalArgumentException if the array has the wrong length or an index is outside the palette
     */
    public static IndexedRaster of(int width, int height, Palette palette, int[] indices) {
        Checks.range("width", width, 1, Integer.MAX_VALUE);
        Checks.range("height", height, 1, Integer.MAX_VALUE);
        if (indices.length != (long) width * height) {
            throw new IllegalArgumentException(
                    "indices has " + indices.length + " entries for a picture of " + width + "x" + height);
        }
        char[] packed = new char[indices.length];
        for (int i = 0; i < packed.length; i++) {
            Checks.range("index", indices[i], 0, palette.size() - 1);
            packed[i] = (char) indices[i];
        }
        return wrap(width, height, palette, packed);
    }

    /** Takes over indices that are known to be valid. */
    static IndexedRaster wrap(int width, int height, Palette palette, char[] indices) {
        return new IndexedRaster(width, height, palette, indices, OPAQUE);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The width and height. */
    public PixelSize size() {
        return new PixelSize(width, height);
    }

    /** The colours that the indices refer to. */
    public Palette palette() {
        return palette;
    }

    /** The palette index of a pixel. */
    public int index(int x, int y) {
        return indices[offset(x, y)];
    }

    /** The colour of a pixel as {@code 0xAARRGGBB}, with the pixel's own alpha applied. */
    public int argb(int x, int y) {
        return argbAt(offset(x, y));
    }

    /**
     * The same indices in other colours.
     *
     * @throws IllegalArgumentException if the new palette has fewer colours than the present one
     */
    public IndexedRaster withPalette(Palette colors) {
        Checks.range("palette size", colors.size(), palette.size(), Palette.MAX_SIZE);
        return new IndexedRaster(width, height, colors, indices, alpha);
    }

    /**
     * The same indices, each pixel with the alpha that it has in another picture.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public IndexedRaster withAlphaOf(Raster source) {
        if (source.width() != width || source.height() != height) {
            throw new IllegalArgumentException("source is " + source.size() + " but must be " + size());
        }
        return new IndexedRaster(width, height, palette, indices, source.isOpaque() ? OPAQUE : alphaOf(source));
    }

    /** The picture in full colour. */
    public Raster toRaster() {
        int[] pixels = new int[indices.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = argbAt(i);
        }
        return Raster.wrap(width, height, pixels);
    }

    private static byte[] alphaOf(Raster source) {
        int[] pixels = Pixels.of(source);
        byte[] plane = new byte[pixels.length];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (byte) (pixels[i] >>> 24);
        }
        return plane;
    }

    private int offset(int x, int y) {
        return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    }

    private int argbAt(int offset) {
        int color = palette.argb(indices[offset]);
        if (alpha.length == 0) {
            return color;
        }
        int combined = ((color >>> 24) * (alpha[offset] & 0xFF) + 127) / 255;
        return combined << 24 | (color & 0xFFFFFF);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexedRaster that
                && width == that.width
                && palette.equals(that.palette)
                && Arrays.equals(indices, that.indices)
                && Arrays.equals(alpha, that.alpha);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, palette, Arrays.hashCode(indices));
    }

    @Override
    public String toString() {
        return "IndexedRaster[" + width + "x" + height + ", " + palette.size() + " colours]";
    }
}
