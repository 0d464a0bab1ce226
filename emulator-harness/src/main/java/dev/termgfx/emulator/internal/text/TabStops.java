package dev.termgfx.emulator.internal.text;

import java.util.BitSet;

/** The columns at which a tab stops. */
final class TabStops {
    private static final int DEFAULT_STEP = 8;

    private final BitSet stops = new BitSet();

    void reset(int columns) {
        stops.clear();
        extend(0, columns);
    }

    /** Gives new columns the default stops. */
    void extend(int from, int to) {
        for (int column = from; column < to; column++) {
            stops.set(column, column % DEFAULT_STEP == 0);
        }
    }

    void set(int column, boolean stop) {
        stops.set(column, stop);
    }

    void clear() {
        stops.clear();
    }

    int after(int column, int last) {
        int next = stops.nextSetBit(column + 1);
        return next < 0 ? last : Math.min(next, last);
    }

    int before(int column) {
        return Math.max(0, stops.previousSetBit(column - 1));
    }
}
