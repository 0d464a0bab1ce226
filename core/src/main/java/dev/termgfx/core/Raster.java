package dev.termgfx.core;

import dev.termgfx.core.internal.ArrayRaster;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A picture in memory: 8-bit sRGB with straight alpha, at least one pixel each way, rows from the top. A pixel as an
 * {@code int} is {@code 0xAARRGGBB}. Two rasters are equal when their sizes and pixels are. Immutable and thread-safe.
 */
public sealed interface Raster permits ArrayRaster {
    /** Returns a raster with a copy of the pixels. */
    static Raster ofArgb(int width, int height, int[] argb) {
        return wrap(width, height, argb.clone());
    }

    /** Returns a raster over the array itself, which the caller must not change while the raster is in use. */
    static Raster wrap(int width, int height, int[] argb) {
        return new ArrayRaster(width, height, argb);
    }

    /** Returns a raster from four bytes a pixel: red, green, blue, alpha. */
    static Raster ofRgba(int width, int height, byte[] rgba) {
        return ArrayRaster.unpack(width, height, rgba, 4);
    }

    /** Returns an opaque raster from three bytes a pixel: red, green, blue. */
    static Raster ofRgb(int width, int height, byte[] rgb) {
        return ArrayRaster.unpack(width, height, rgb, 3);
    }

    /** Returns a raster of one colour. */
    static Raster filled(int width, int height, Rgba color) {
        int[] pixels = new int[ArrayRaster.area(width, height)];
        Arrays.fill(pixels, color.argb());
        return wrap(width, height, pixels);
    }

    /** Returns a raster whose pixels a function of x and y gives. */
    static Raster generate(int width, int height, IntBinaryOperator argbAt) {
        int[] pixels = new int[ArrayRaster.area(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = argbAt.applyAsInt(x, y);
            }
        }
        return wrap(width, height, pixels);
    }

    /** Returns the width in pixels. */
    int width();

    /** Returns the height in pixels. */
    int height();

    /** Returns the size. */
    default PixelSize size() {
        return new PixelSize(width(), height());
    }

    /** Returns the rectangle of all pixels. */
    default PixelRect bounds() {
        return new PixelRect(0, 0, width(), height());
    }

    /**
     * Returns one pixel as {@code 0xAARRGGBB}.
     *
     * @throws IndexOutOfBoundsException if it lies outside
     */
    int argb(int x, int y);

    /** Returns one pixel as a colour. */
    default Rgba color(int x, int y) {
        return Rgba.ofArgb(argb(x, y));
    }

    /** Returns whether every pixel has full alpha. */
    boolean isOpaque();

    /**
     * Returns a part of this raster.
     *
     * @throws IllegalArgumentException if the area is empty or reaches outside
     */
    Raster crop(PixelRect area);

    /** Returns a copy of the pixels. */
    int[] toArgb();

    /** Returns the pixels as four bytes each: red, green, blue, alpha. */
    byte[] toRgba();

    /** Returns the pixels as three bytes each, leaving alpha out. */
    byte[] toRgb();
}
