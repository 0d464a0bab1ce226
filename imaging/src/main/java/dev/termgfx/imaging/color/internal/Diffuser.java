package dev.termgfx.imaging.color.internal;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;

/**
 * The default error diffusion, for one palette. A pixel takes half of its left neighbour's error and a quarter each
 * from above and above right (Sierra Lite), times a strength. Thread-safe.
 */
public final class Diffuser {
    /** Strength is in 16ths and the weights are in quarters. */
    private static final int FRACTION_BITS = 6;

    private static final int FULL_STRENGTH = 16;
    private static final int GENTLE_STRENGTH = 10;
    private static final int COARSE_COLORS = 16;
    private static final int FINE_COLORS = 128;
    private static final int RUN_UP_ROWS = 12;

    /** Lifts each lane by 256 so that none is negative, and rounds. */
    private static final long BIAS = ((256 << FRACTION_BITS) + (1 << (FRACTION_BITS - 1))) * Lanes.ONES;

    private final ColorSearch search;
    private final CellTable table;
    private final long[] colors;
    private final int strength;

    /** Prepares for these colours, given as {@code 0xRRGGBB} with any alpha. The array is not copied. */
    public Diffuser(int[] palette) {
        search = new ColorSearch(palette);
        table = new CellTable(palette, search);
        colors = new long[palette.length];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Lanes.of(palette[i]);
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

    /** The pixel plus the error that reaches it, within 0 to 255 on each channel. */
    private static long wanted(int pixel, long weightedErrors, int strength) {
        long lifted = ((weightedErrors * strength + BIAS) >>> FRACTION_BITS) + Lanes.of(pixel);
        if ((lifted & (0x300 * Lanes.ONES)) == 0x100 * Lanes.ONES) {
            return lifted & Lanes.BYTES;
        }
        long inside = lifted >>> 8 & Lanes.ONES;
        long above = lifted >>> 9 & Lanes.ONES;
        return (lifted & ((inside << 8) - inside)) | ((above << 8) - above);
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
            for (int x = whileKnown(from, out, to, 4); x < width; x = whileKnown(from, out, to, x + 1)) {
                for (int row = 0; row < 3; row++) {
                    span(from + row * width, out, to + row * width, x - 2 * row, x - 2 * row + 1);
                }
            }
            span(from + width, out, to + width, width - 2, width);
            span(from + 2 * width, out, to + 2 * width, width - 4, width);
        }

        /** Returns the column at which the table has to learn. A call in this loop would halve its speed. */
        private int whileKnown(int from, char[] out, int to, int left) {
            char[] cells = table.cells;
            long[] error = errors;
            int lag = width - 2;
            int x = left;
            for (; x < width; x++) {
                long first = wanted(pixels[from + x], 2 * error[x] + error[x + 1] + error[x + 2], strength);
                int firstIndex = cells[CellTable.cell(first)] - 1;
                long second = wanted(pixels[from + lag + x], 2 * error[x - 2] + error[x - 1] + error[x], strength);
                int secondIndex = cells[CellTable.cell(second)] - 1;
                long third =
                        wanted(pixels[from + 2 * lag + x], 2 * error[x - 4] + error[x - 3] + error[x - 2], strength);
                int thirdIndex = cells[CellTable.cell(third)] - 1;
                if ((firstIndex | secondIndex | thirdIndex) < 0) {
                    break;
                }
                error[x + 1] = first - colors[firstIndex];
                error[x - 1] = second - colors[secondIndex];
                error[x - 3] = third - colors[thirdIndex];
                out[to + x] = (char) firstIndex;
                out[to + lag + x] = (char) secondIndex;
                out[to + 2 * lag + x] = (char) thirdIndex;
            }
            return x;
        }

        private void span(int from, char[] out, int to, int left, int right) {
            for (int x = left; x < right; x++) {
                int pixel = pixels[from + x];
                if (pixel >>> 24 == 0) {
                    out[to + x] = 0;
                    errors[x + 1] = 0;
                } else {
                    long color = wanted(pixel, 2 * errors[x] + errors[x + 1] + errors[x + 2], strength);
                    int index = table.index(color);
                    out[to + x] = (char) index;
                    errors[x + 1] = color - colors[index];
                }
            }
        }
    }
}
