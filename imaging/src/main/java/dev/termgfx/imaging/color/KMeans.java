package dev.termgfx.imaging.color;

import dev.termgfx.imaging.color.internal.ColorSearch;
import java.util.Arrays;

/**
 * Moves each centre to the mean of the pixels nearest to it. A pixel only considers the few centres around the cluster
 * that it started in, which makes a round linear in the sample and nearly as good as a full search.
 */
final class KMeans {
    private static final int INDEX_BITS = 12;
    static final int MAX_CENTERS = 1 << INDEX_BITS;

    private static final int ROUNDS = 2;
    private static final int NEIGHBORS = 8;

    private final int[] sample;
    private final ColorCluster[] clusters;
    private final int[] centers;
    private final int[] red;
    private final int[] green;
    private final int[] blue;

    /** For each pixel, the score of its best centre so far, above that centre's index. */
    private final int[] best;

    KMeans(int[] sample, ColorCluster[] clusters) {
        this.sample = sample;
        this.clusters = clusters;
        centers = new int[clusters.length];
        for (int i = 0; i < centers.length; i++) {
            centers[i] = clusters[i].mean();
        }
        red = channel(sample, 16);
        green = channel(sample, 8);
        blue = channel(sample, 0);
        best = new int[sample.length];
    }

    /** Returns the centres as {@code 0xRRGGBB}, the most used first. */
    int[] refine() {
        int[][] neighbors = new int[centers.length][];
        for (int i = 0; i < centers.length; i++) {
            neighbors[i] = neighborsOf(centers[i]);
        }
        int[] counts = new int[centers.length];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.fill(best, Integer.MAX_VALUE);
            for (int i = 0; i < clusters.length; i++) {
                for (int neighbor : neighbors[i]) {
                    offer(neighbor % MAX_CENTERS, clusters[i].from, clusters[i].to);
                }
            }
            counts = moveCenters();
        }
        return byUse(counts);
    }

    private static int[] channel(int[] sample, int shift) {
        int[] values = new int[sample.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = sample[i] >> shift & 0xFF;
        }
        return values;
    }

    /** The nearest centres, each as its distance above its index. */
    private int[] neighborsOf(int color) {
        int[] nearest = new int[Math.min(NEIGHBORS, centers.length)];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        for (int i = 0; i < centers.length; i++) {
            int entry = ColorSearch.distance(color, centers[i]) << INDEX_BITS | i;
            int slot = nearest.length - 1;
            if (entry < nearest[slot]) {
                for (; slot > 0 && entry < nearest[slot - 1]; slot--) {
                    nearest[slot] = nearest[slot - 1];
                }
                nearest[slot] = entry;
            }
        }
        return nearest;
    }

    /** The score is the squared distance less the pixel's own square, which is the same for every centre. */
    private void offer(int center, int from, int to) {
        int color = centers[center];
        int base = ColorSearch.distance(color, 0) << INDEX_BITS | center;
        int r = (color >> 16) << (INDEX_BITS + 1);
        int g = (color >> 8 & 0xFF) << (INDEX_BITS + 1);
        int b = (color & 0xFF) << (INDEX_BITS + 1);
        for (int i = from; i < to; i++) {
            best[i] = Math.min(best[i], base - (red[i] * r + green[i] * g + blue[i] * b));
        }
    }

    private int[] moveCenters() {
        int[] counts = new int[centers.length];
        int[] sums = new int[3 * centers.length];
        for (int i = 0; i < sample.length; i++) {
            int center = best[i] & (MAX_CENTERS - 1);
            counts[center]++;
            sums[3 * center] += red[i];
            sums[3 * center + 1] += green[i];
            sums[3 * center + 2] += blue[i];
        }
        for (int i = 0; i < centers.length; i++) {
            if (counts[i] > 0) {
                centers[i] = ColorCluster.mean(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2], counts[i]);
            }
        }
        return counts;
    }

    private int[] byUse(int[] counts) {
        long[] order = new long[centers.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) -counts[i] << 32 | centers[i];
        }
        Arrays.sort(order);
        int[] sorted = new int[order.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (int) order[i];
        }
        return sorted;
    }
}
