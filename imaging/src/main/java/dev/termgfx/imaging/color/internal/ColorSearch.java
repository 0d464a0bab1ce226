package dev.termgfx.imaging.color.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Finds the nearest palette colour exactly. Colour space is cut into cubes, at two sizes, and each cube learns on first
 * use which few colours can be the nearest to a point inside it. Thread-safe.
 */
public final class ColorSearch {
    private static final int COARSE_BITS = 2;
    private static final int FINE_BITS = 4;

    private final int[] palette;
    private final int[] everyIndex;
    private final AtomicReferenceArray<int[]> coarse = new AtomicReferenceArray<>(1 << (3 * COARSE_BITS));
    private final AtomicReferenceArray<int[]> fine = new AtomicReferenceArray<>(1 << (3 * FINE_BITS));

    /** Searches these colours, given as {@code 0xRRGGBB} with any alpha. The array is not copied. */
    public ColorSearch(int[] palette) {
        this.palette = palette;
        everyIndex = new int[palette.length];
        for (int i = 0; i < everyIndex.length; i++) {
            everyIndex[i] = i;
        }
    }

    /** The squared distance of two colours in sRGB, without alpha. */
    public static int distance(int one, int other) {
        int red = (one >> 16 & 0xFF) - (other >> 16 & 0xFF);
        int green = (one >> 8 & 0xFF) - (other >> 8 & 0xFF);
        int blue = (one & 0xFF) - (other & 0xFF);
        return red * red + green * green + blue * blue;
    }

    /** The index of the nearest colour, by looking at them all: for a single question. */
    public static int scan(int[] palette, int color) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            best = Math.min(best, (long) distance(palette[i], color) << 32 | i);
        }
        return (int) best;
    }

    /** The index of the nearest colour, the first of several equally near. */
    public int nearest(int color) {
        return nearestOf(candidates(color), color);
    }

    /** The indices of the colours that may be the nearest somewhere in the cube of 16 levels around this one. */
    int[] candidates(int color) {
        int[] candidates = fine.get(cube(color, FINE_BITS));
        return candidates != null ? candidates : learn(color);
    }

    private int nearestOf(int[] candidates, int color) {
        long best = Long.MAX_VALUE;
        for (int index : candidates) {
            long difference = ((long) distance(palette[index], color) << 32 | index) - best;
            best += difference & (difference >> 63); // a minimum without a branch to mispredict
        }
        return (int) best;
    }

    private int[] learn(int color) {
        int[] wider = coarse.get(cube(color, COARSE_BITS));
        if (wider == null) {
            wider = narrow(everyIndex, color, COARSE_BITS);
            coarse.set(cube(color, COARSE_BITS), wider);
        }
        int[] candidates = narrow(wider, color, FINE_BITS);
        fine.set(cube(color, FINE_BITS), candidates);
        return candidates;
    }

    /** Drops each candidate that the one nearest to the cube's middle beats in every corner, and so everywhere. */
    private int[] narrow(int[] candidates, int color, int bits) {
        int span = 0xFF >> bits;
        int low = color & ~(span * 0x010101);
        int champion = palette[nearestOf(candidates, low + span / 2 * 0x010101)];
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int index : candidates) {
            int rival = palette[index];
            int lead = lead(champion >> 16, rival >> 16, low >> 16, span)
                    + lead(champion >> 8, rival >> 8, low >> 8, span)
                    + lead(champion, rival, low, span);
            kept[count] = index;
            count += ~lead >>> 31;
        }
        return Arrays.copyOf(kept, count);
    }

    /** On the channel in the low bytes, the most by which the rival's squared distance undercuts the champion's. */
    private static int lead(int champion, int rival, int low, int span) {
        int step = (rival & 0xFF) - (champion & 0xFF);
        int corner = (low & 0xFF) + (span & (-step >> 31));
        return step * (2 * corner - (rival & 0xFF) - (champion & 0xFF));
    }

    private static int cube(int color, int bits) {
        int shift = 8 - bits;
        return (color >> 16 & 0xFF) >> shift << (2 * bits)
                | (color >> 8 & 0xFF) >> shift << bits
                | (color & 0xFF) >> shift;
    }
}
