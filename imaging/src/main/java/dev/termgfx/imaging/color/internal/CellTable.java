package dev.termgfx.imaging.color.internal;

import java.util.Arrays;

/**
 * The nearest palette colour for each small cell of colour space: 6 bits of red, 7 of green and 6 of blue. It is filled
 * a cube of 16 levels a side at a time, as cubes are met. Thread-safe without locks: a cell has only one possible value,
 * so a race merely computes it twice.
 */
final class CellTable {
    private static final int CELL_BITS = 19;
    private static final long CELL_MASK = Lanes.of(0xFCFEFC);

    /** Puts the cell's bits of blue, red and green next to each other at the top, in one multiplication. */
    private static final long CELL_GATHER = 1L << 56 | 1L << 34 | 1L << 12;

    private static final int CUBE_MASK = 0xF0F0F0;
    private static final int CUBE_CELLS = 4 * 8 * 4;

    /** For each cell of a cube: its middle, less half a level, from the cube's corner, and its place in the table from the corner's. */
    private static final int[] RED = new int[CUBE_CELLS];

    private static final int[] GREEN = new int[CUBE_CELLS];
    private static final int[] BLUE = new int[CUBE_CELLS];
    private static final int[] PLACE = new int[CUBE_CELLS];

    static {
        for (int i = 0; i < CUBE_CELLS; i++) {
            BLUE[i] = i % 4 * 4 + 1;
            RED[i] = i / 4 % 4 * 4 + 1;
            GREEN[i] = i / 16 * 2;
            PLACE[i] = cell(Lanes.of(RED[i] << 16 | GREEN[i] << 8 | BLUE[i]));
        }
    }

    /** For each cell, 1 more than the index of its colour, or 0 while that is unknown. */
    final char[] cells = new char[1 << CELL_BITS];

    private final int[] palette;
    private final ColorSearch search;

    CellTable(int[] palette, ColorSearch search) {
        this.palette = palette;
        this.search = search;
        for (int i = palette.length - 1; i >= 0; i--) {
            cells[cell(Lanes.of(palette[i]))] = (char) (i + 1); // so that a flat area in a palette colour stays flat
        }
    }

    static int cell(long color) {
        return (int) (((color & CELL_MASK) * CELL_GATHER) >>> (Long.SIZE - CELL_BITS));
    }

    int index(long color) {
        int cell = cell(color);
        if (cells[cell] == 0) {
            learn(Lanes.toRgb(color) & CUBE_MASK);
        }
        return (char) (cells[cell] - 1);
    }

    private void learn(int corner) {
        int[] candidates = search.candidates(corner);
        int champion = palette[search.nearest(corner + 0x070707)];
        int[] best = new int[CUBE_CELLS];
        Arrays.fill(best, Integer.MAX_VALUE);
        for (int index : candidates) {
            offer(best, index, champion, corner);
        }
        int origin = cell(Lanes.of(corner));
        for (int i = 0; i < CUBE_CELLS; i++) {
            if (cells[origin + PLACE[i]] == 0) {
                cells[origin + PLACE[i]] = (char) (best[i] + 1);
            }
        }
    }

    /**
     * A score is a squared distance less the champion's. That is linear in the cell, and for a candidate it fits the 16
     * bits above the index.
     */
    private void offer(int[] best, int index, int champion, int corner) {
        int rival = palette[index];
        int red = ((rival >> 16 & 0xFF) - (champion >> 16 & 0xFF)) << 17;
        int green = ((rival >> 8 & 0xFF) - (champion >> 8 & 0xFF)) << 17;
        int blue = ((rival & 0xFF) - (champion & 0xFF)) << 17;
        int atCorner = (ColorSearch.distance(rival, corner) - ColorSearch.distance(champion, corner)) << 16 | index;
        int base = atCorner - (red + green + blue) / 2;
        for (int i = 0; i < CUBE_CELLS; i++) {
            best[i] = Math.min(best[i], base - (RED[i] * red + GREEN[i] * green + BLUE[i] * blue));
        }
    }
}
