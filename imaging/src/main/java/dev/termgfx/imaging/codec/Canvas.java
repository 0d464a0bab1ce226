package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.ImageException;
import java.util.Arrays;
import java.util.List;

/** The pixels on which the layers of an animation are painted. It starts transparent. */
final class Canvas {
    final int width;
    final int height;
    final int[] pixels;

    Canvas(PixelSize size) {
        width = size.width();
        height = size.height();
        pixels = new int[width * height];
    }

    /** Returns the rectangle of a frame, which APNG and WebP both demand to lie inside the canvas. */
    static PixelRect inside(PixelSize canvas, long x, long y, PixelSize frame) throws ImageException {
        if (x + frame.width() > canvas.width() || y + frame.height() > canvas.height()) {
            throw Refusals.corrupt("a frame of " + frame + " at " + x + "," + y + " reaches outside " + canvas);
        }
        return new PixelRect((int) x, (int) y, frame.width(), frame.height());
    }

    /** Paints the first frame on a canvas of its own. */
    static Raster firstFrame(PixelSize size, List<Layer> layers) throws ImageException {
        return new Compositor(size, layers).first();
    }

    void clear(PixelRect area) {
        for (int y = 0; y < area.height(); y++) {
            Arrays.fill(pixels, offset(area, y), offset(area, y) + area.width(), 0);
        }
    }

    int[] copy(PixelRect area) {
        int[] copy = new int[area.width() * area.height()];
        for (int y = 0; y < area.height(); y++) {
            System.arraycopy(pixels, offset(area, y), copy, y * area.width(), area.width());
        }
        return copy;
    }

    void replace(PixelRect area, int[] source) {
        for (int y = 0; y < area.height(); y++) {
            System.arraycopy(source, y * area.width(), pixels, offset(area, y), area.width());
        }
    }

    void blend(PixelRect area, int[] source) {
        for (int y = 0; y < area.height(); y++) {
            for (int x = 0, at = offset(area, y); x < area.width(); x++, at++) {
                pixels[at] = Pixels.over(source[y * area.width() + x], pixels[at]);
            }
        }
    }

    private int offset(PixelRect area, int row) {
        return area.isEmpty() ? 0 : (area.y() + row) * width + area.x();
    }
}
