package dev.termgfx.sixel;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.IndexedRaster;
import dev.termgfx.imaging.color.internal.ColorSet;
import dev.termgfx.imaging.color.internal.Diffuser;

/**
 * The register of each pixel of one picture, worked out a band at a time so that no second picture is held. Several
 * threads may each read a strip of their own. These are classes and not lambdas, which are slow to start.
 */
abstract class IndexSource {
    /** Stands for a pixel that is not painted; one past the last register. */
    static final char TRANSPARENT = SixelEncoder.MAX_COLORS;

    final int width;
    final int height;

    /** The colour of each register. */
    final int[] palette;

    private IndexSource(int width, int height, int[] palette) {
        this.width = width;
        this.height = height;
        this.palette = palette;
    }

    /** Starts to read at that row. */
    abstract Strip start(int top);

    /** Reads rows in order, from the one where it started. */
    interface Strip {
        void read(int top, int rows, char[] out);
    }

    /** A picture whose visible pixels all have colours of the set, and for each of those colours a register. */
    static IndexSource exact(Raster image, ColorSet colors, char[] registers, int[] palette) {
        return new Stateless(image.width(), image.height(), palette) {
            @Override
            public void read(int top, int rows, char[] out) {
                colors.map(Pixels.of(image), top * width, rows * width, out);
                for (int i = 0; i < rows * width; i++) {
                    out[i] = registers[out[i]];
                }
                punchHoles(image, top, rows, out);
            }
        };
    }

    static IndexSource diffused(Raster image, Diffuser diffuser, int[] palette) {
        return new IndexSource(image.width(), image.height(), palette) {
            @Override
            Strip start(int first) {
                Diffuser.Rows diffused = diffuser.start(image, first);
                return new Strip() {
                    @Override
                    public void read(int top, int rows, char[] out) {
                        diffused.next(rows, out);
                        punchHoles(image, top, rows, out);
                    }
                };
            }
        };
    }

    static IndexSource indexed(IndexedRaster image, int alphaThreshold) {
        return new Stateless(image.width(), image.height(), image.palette().toArgb()) {
            @Override
            public void read(int top, int rows, char[] out) {
                for (int y = top, at = 0; y < top + rows; y++) {
                    for (int x = 0; x < width; x++) {
                        out[at++] = image.argb(x, y) >>> 24 < alphaThreshold ? TRANSPARENT : (char) image.index(x, y);
                    }
                }
            }
        };
    }

    private static void punchHoles(Raster image, int top, int rows, char[] out) {
        if (!image.isOpaque()) {
            int[] pixels = Pixels.of(image);
            int from = top * image.width();
            for (int i = 0; i < rows * image.width(); i++) {
                if (pixels[from + i] >>> 24 == 0) {
                    out[i] = TRANSPARENT;
                }
            }
        }
    }

    /** A source whose rows do not depend on those above. */
    private abstract static class Stateless extends IndexSource implements Strip {
        Stateless(int width, int height, int[] palette) {
            super(width, height, palette);
        }

        @Override
        Strip start(int top) {
            return this;
        }
    }
}
