package dev.termgfx.imaging.color.internal;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;

/**
 * The default error diffusion, for one palette. A pixel takes half of its left neighbour's error and a quarter each
 * from above and above right (Sierra Lite). The three channels travel together as 20-bit lanes of a long.
 *
 * <p>Thread-safe: the table of nearest colours fills as it is used, but a cell has only one possible value, so a race
 * merely computes it twice.
 */
public final class Diffuser {
    private static final long LANES = 1L << 40 | 1L << 20 | 1L;
    private static final long BYTES = 0xFF * LANES;

    /** Lifts each lane by 256 so that none is negative, and rounds; both in 256ths. */
    private static final long BIAS = (256 * 256 + 128) * LANES;

    /** A cell is 6 bits of red, 7 of green and 6 of blue. One multiplication gathers them at the top. */
    private static final long CELL_MASK = 0xFCL << 40 | 0xFEL << 20 | 0xFCL;

    private static final long CELL_GATHER = 1L << 16 | 1L << 30 | 1L << 43;
    private static final int CELL_BITS = 19;

    private static final int FULL_STRENGTH = 64;
    private static final int GENTLE_STRENGTH = 44;
    private static final int COARSE_COLORS = 16;
    private static final int FINE_COLORS = 128;
    private static final int RUN_UP_ROWS = 12;

    private final ColorSearch search;
    private final long[] colors;
    private final int strength;

    /** For each cell, 1 more than the index of its colour, or 0 while that is unknown. */
    private final char[] cells = new char[1 << CELL_BITS];

    /** Prepares for these colours, given as {@code 0xRRGGBB} with any alpha. The array is not copied. */
    public Diffuser(int[] palette) {
        search = new ColorSearch(palette);
        colors = new long[palette.length];
        for (int i = palette.length - 1; i >= 0; i--) {
            colors[i] = spread(palette[i]);
            cells[cell(colors[i])] = (char) (i + 1); // so that a flat area in a palette colour stays flat
        }
        int fineness = Math.max(0, Math.min(palette.length, FINE_COLORS) - COARSE_COLORS);
        strength = FULL_STRENGTH - (FULL_STRENGTH - GENTLE_STRENGTH) * fineness / (FINE_COLORS - COARSE_COLORS);
    }

    /**
     * Starts at a row without the rows above, so that strips can run on several threads. Strong diffusion remembers far
     * back and would show a seam, so it takes a run-up.
     */
    public Rows start(Raster image, int top) {
        int runUp = strength > GENTLE_STRENGTH ? Math.min(top, RUN_UP_ROWS) : 0;
        Rows rows = new Rows(image, top - runUp);
        rows.next(runUp, new char[runUp * image.width()]);
        return rows;
    }

    /** The index of the palette colour nearest to this one. */
    public int nearest(int rgb) {
        return search.nearest(rgb);
    }

    private static long spread(int rgb) {
        return (long) (rgb & 0xFF0000) << 24 | (rgb & 0xFF00) << 12 | (rgb & 0xFF);
    }

    private static int cell(long color) {
        return (int) ((color & CELL_MASK) * CELL_GATHER >>> (Long.SIZE - CELL_BITS));
    }

    /** Brings lanes that were lifted by 256 back to 0 to 255. */
    private static long clamp(long lifted) {
        long inside = lifted >>> 8 & LANES;
        long above = lifted >>> 9 & LANES;
        return (lifted & inside * 0xFF) | above * 0xFF;
    }

    private int learn(long color) {
        long corner = color & CELL_MASK;
        int middle = (int) (corner >>> 24 & 0xFF0000 | corner >>> 12 & 0xFF00 | corner & 0xFF) + 0x020001;
        int index = search.nearest(middle);
        cells[cell(color)] = (char) (index + 1);
        return index;
    }

    /** The rows of one picture, from some row down. Not thread-safe. */
    public final class Rows {
        private final int[] pixels;
        private final int width;
        private final boolean opaque;

        /** The latest error in each column, with a spare column on either side. */
        private final long[] errors;

        private int position;

        private Rows(Raster image, int top) {
            pixels = Pixels.of(image);
            width = image.width();
            opaque = image.isOpaque();
            errors = new long[width + 2];
            position = top * width;
        }

        /** Writes the indices of the next rows to the start of {@code out}. */
        public void next(int rows, char[] out) {
            int row = 0;
            if (opaque && width > 4) {
                for (; row + 3 <= rows; row += 3) {
                    threeRows(position + row * width, out, row * width);
                }
            }
            for (; row < rows; row++) {
                span(position + row * width, out, row * width, 0, width);
            }
            position += rows * width;
        }

        /**
         * Each pixel waits for its left neighbour's table look-up. Three rows, each two pixels behind the one above,
         * give the processor three such chains to overlap, and the same result.
         */
        private void threeRows(int from, char[] out, int to) {
            span(from, out, to, 0, 4);
            span(from + width, out, to + width, 0, 2);
            int lag = width - 2;
            for (int x = 4; x < width; x++) {
                out[to + x] = step(pixels[from + x], x);
                out[to + lag + x] = step(pixels[from + lag + x], x - 2);
                out[to + 2 * lag + x] = step(pixels[from + 2 * lag + x], x - 4);
            }
            span(from + width, out, to + width, width - 2, width);
            span(from + 2 * width, out, to + 2 * width, width - 4, width);
        }

        private void span(int from, char[] out, int to, int left, int right) {
            for (int x = left; x < right; x++) {
                int pixel = pixels[from + x];
                if (pixel >>> 24 == 0) {
                    out[to + x] = 0;
                    errors[x + 1] = 0;
                } else {
                    out[to + x] = step(pixel, x);
                }
            }
        }

        private char step(int pixel, int x) {
            long carried = (2 * errors[x] + errors[x + 1] + errors[x + 2]) * strength;
            long lifted = ((carried + BIAS) >>> 8) + spread(pixel);
            long wanted = (lifted & 0x300 * LANES) == 0x100 * LANES ? lifted & BYTES : clamp(lifted);
            int index = cells[cell(wanted)] - 1;
            if (index < 0) {
                index = learn(wanted);
            }
            errors[x + 1] = wanted - colors[index];
            return (char) index;
        }
    }
}
