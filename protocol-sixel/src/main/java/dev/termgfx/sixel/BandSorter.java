package dev.termgfx.sixel;

import java.util.Arrays;

/**
 * Sorts the pixels of one band by colour, in time that does not grow with the palette. Each colour gets a chain of
 * entries from left to right, one for each column that it is in.
 *
 * <p>Sixel lets a later colour paint over an earlier one. So each block of columns may have an undercoat: its commonest
 * colour, which is painted first as one repeat and needs no entries there.
 */
final class BandSorter {
    static final int ROWS = 6;
    static final int BLOCK = 32;
    static final int NO_UNDERCOAT = -1;

    /** An entry is its column, then 3 bits for the row that it was made from, then the 6 bits to paint. */
    static final int COLUMN_SHIFT = 9;

    static final int MAX_WIDTH = Integer.MAX_VALUE >> COLUMN_SHIFT;
    static final int END = -1;

    /** The colour and bits of a pixel that has been merged into one above it. */
    private static final int MERGED = (1 << 17) - 1;

    private static final int MIN_UNDERCOAT_SHARE = 3;

    final int width;

    /** Each pixel as its colour above 6 bits. */
    private final int[][] rows;

    private final int[] first = new int[(MERGED >> 6) + 1];
    private final int[] links;
    private final int[] undercoats;
    private final byte[] tally = new byte[IndexSource.TRANSPARENT + 1];

    BandSorter(int width) {
        this.width = width;
        rows = new int[ROWS][width];
        links = new int[width * 8];
        undercoats = new int[(width + BLOCK - 1) / BLOCK];
    }

    void sort(char[] indices, int rowCount) {
        for (int row = 0; row < ROWS; row++) {
            if (row < rowCount) {
                load(indices, row * width, rows[row], 1 << row);
            } else {
                Arrays.fill(rows[row], MERGED);
            }
        }
        for (int upper = 0; upper < rowCount; upper++) {
            for (int lower = upper + 1; lower < rowCount; lower++) {
                merge(rows[upper], rows[lower]);
            }
        }
        Arrays.fill(first, END);
        int neighbor = NO_UNDERCOAT;
        for (int block = undercoats.length - 1; block >= 0; block--) {
            neighbor = sortBlock(indices, rowCount / 2 * width, block * BLOCK, neighbor);
            undercoats[block] = neighbor;
        }
    }

    /** The leftmost entry of a colour, or {@link #END}. */
    int first(int color) {
        return first[color];
    }

    int next(int entry) {
        return links[entry >> 6];
    }

    /** The undercoat's colour in the block that has this column, or {@link #NO_UNDERCOAT}. */
    int undercoat(int column) {
        return undercoats[column / BLOCK];
    }

    private static void load(char[] indices, int from, int[] row, int bit) {
        for (int x = 0; x < row.length; x++) {
            row[x] = indices[from + x] << 6 | bit;
        }
    }

    /** Where both have one colour, the upper takes the lower's bit. It is arithmetic so that the JIT vectorises it. */
    private static void merge(int[] upper, int[] lower) {
        for (int x = 0; x < upper.length; x++) {
            int above = upper[x];
            int below = lower[x];
            int same = ((above ^ below) - 64) >> 31;
            upper[x] = above | (below & same);
            lower[x] = below | (MERGED & same);
        }
    }

    /** Returns the block's undercoat. A hole would be painted shut, so a block with one has none. */
    private int sortBlock(char[] indices, int sampleRow, int left, int neighbor) {
        int right = Math.min(width, left + BLOCK);
        int undercoat = commonest(indices, sampleRow + left, sampleRow + right, neighbor);
        int firstHole = first[IndexSource.TRANSPARENT];
        int firstOutside = undercoat == NO_UNDERCOAT ? END : first[undercoat];
        link(left, right);
        if (undercoat == NO_UNDERCOAT || first[IndexSource.TRANSPARENT] != firstHole) {
            return NO_UNDERCOAT;
        }
        first[undercoat] = firstOutside;
        return undercoat;
    }

    /** Judges by one row. To go on with the neighbour's colour costs no bytes, so that gets a head start. */
    private int commonest(char[] indices, int from, int to, int neighbor) {
        int best = 0;
        for (int i = from; i < to; i++) {
            int color = indices[i];
            best = Math.max(best, ++tally[color] << 16 | color);
        }
        int kept = neighbor == NO_UNDERCOAT ? 0 : tally[neighbor];
        for (int i = from; i < to; i++) {
            tally[indices[i]] = 0;
        }
        int count = best >> 16;
        if (kept > 0 && 3 * (kept + 2) >= 2 * count) {
            return neighbor;
        }
        return count >= MIN_UNDERCOAT_SHARE ? best & 0xFFFF : NO_UNDERCOAT;
    }

    private void link(int left, int right) {
        int[] row0 = rows[0];
        int[] row1 = rows[1];
        int[] row2 = rows[2];
        int[] row3 = rows[3];
        int[] row4 = rows[4];
        int[] row5 = rows[5];
        for (int x = right - 1; x >= left; x--) {
            prepend(row0[x], 8 * x);
            prepend(row1[x], 8 * x + 1);
            prepend(row2[x], 8 * x + 2);
            prepend(row3[x], 8 * x + 3);
            prepend(row4[x], 8 * x + 4);
            prepend(row5[x], 8 * x + 5);
        }
    }

    private void prepend(int pixel, int place) {
        links[place] = first[pixel >> 6];
        first[pixel >> 6] = place << 6 | (pixel & 63);
    }
}
