package dev.termgfx.imaging;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.core.internal.Pixels;
import java.util.Arrays;

/** Changes the size and the transparency of pictures. {@link Raster#crop} crops. Thread-safe. */
public final class Rasters {
    private Rasters() {}

    /** Resizes with {@link Resampling#LANCZOS3}. */
    public static Raster resize(Raster image, PixelSize size) {
        return resize(image, size, Resampling.LANCZOS3);
    }

    /**
     * Resizes, mixing with premultiplied alpha so that the colour of transparent pixels never shows.
     *
     * @throws IllegalArgumentException if the size is empty
     */
    public static Raster resize(Raster image, PixelSize size, Resampling resampling) {
        Checks.positive("width", size.width());
        Checks.positive("height", size.height());
        Checks.range("pixels", size.area(), 1, Integer.MAX_VALUE - 8);
        return size.equals(image.size()) ? image : Resizer.resize(image, size, resampling);
    }

    /** Turns each pixel into a square with the given side, which keeps a dither pattern sharp. */
    public static Raster upscale(Raster image, int factor) {
        Checks.range("factor", factor, 1, (Integer.MAX_VALUE - 1) / Math.max(image.width(), image.height()));
        return resize(image, new PixelSize(image.width() * factor, image.height() * factor), Resampling.NEAREST);
    }

    /** Lays a picture over one colour. */
    public static Raster flatten(Raster image, Rgba background) {
        if (image.isOpaque()) {
            return image;
        }
        int[] pixels = image.toArgb();
        int under = background.argb();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Pixels.over(pixels[i], under);
        }
        return Raster.wrap(image.width(), image.height(), pixels);
    }

    /** Makes each pixel opaque if it has at least half alpha, and {@link Rgba#TRANSPARENT} if not. */
    public static Raster thresholdAlpha(Raster image) {
        if (image.isOpaque()) {
            return image;
        }
        int[] pixels = image.toArgb();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] >>> 24 >= 128 ? pixels[i] | 0xFF000000 : 0;
        }
        return Raster.wrap(image.width(), image.height(), pixels);
    }

    /**
     * Returns the smallest rectangle that holds every pixel in which two pictures differ. It is empty if none does.
     *
     * @throws IllegalArgumentException if their sizes differ
     */
    public static PixelRect changedArea(Raster before, Raster after) {
        if (!before.size().equals(after.size())) {
            throw new IllegalArgumentException("after is " + after.size() + " but must be " + before.size());
        }
        int[] one = Pixels.of(before);
        int[] other = Pixels.of(after);
        int width = before.width();
        int left = width;
        int right = 0;
        int top = before.height();
        int bottom = 0;
        for (int y = 0, row = 0; y < before.height(); y++, row += width) {
            int first = Arrays.mismatch(one, row, row + width, other, row, row + width);
            if (first >= 0) {
                int end = width;
                while (end > right && one[row + end - 1] == other[row + end - 1]) {
                    end--;
                }
                left = Math.min(left, first);
                right = end;
                top = Math.min(top, y);
                bottom = y + 1;
            }
        }
        return bottom == 0 ? new PixelRect(0, 0, 0, 0) : new PixelRect(left, top, right - left, bottom - top);
    }
}
