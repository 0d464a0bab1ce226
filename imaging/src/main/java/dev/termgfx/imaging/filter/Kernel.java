package dev.termgfx.imaging.filter;

import dev.termgfx.core.Raster;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A symmetric blur that runs across and then down. The picture is mirrored at its edges, which keeps its sum. */
final class Kernel {
    private final int reach;
    private final float[] weights;

    private Kernel(double reach, DoubleUnaryOperator falloff) {
        this.reach = (int) Math.ceil(reach);
        double[] exact = IntStream.rangeClosed(-this.reach, this.reach)
                .mapToDouble(i -> falloff.applyAsDouble(Math.abs(i)))
                .toArray();
        double total = Arrays.stream(exact).sum();
        weights = new float[exact.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (exact[i] / total);
        }
    }

    static Kernel gaussian(double sigma) {
        return new Kernel(
                3.5 * sigma, distance -> distance == 0 ? 1 : Math.exp(-distance * distance / (2 * sigma * sigma)));
    }

    /** Falls to a 1/e for each {@code length}: a sharp core with a long tail. */
    static Kernel exponential(double length) {
        return new Kernel(6 * length, distance -> distance == 0 ? 1 : Math.exp(-distance / length));
    }

    /** Blurs one number taken from each pixel, and returns rows. */
    float[][] blur(Raster image, IntToDoubleFunction value) {
        int width = image.width();
        float[][] across = new float[image.height()][width];
        float[] padded = new float[width + 2 * reach];
        float[] shifted = new float[width];
        for (int y = 0; y < across.length; y++) {
            for (int i = 0; i < padded.length; i++) {
                padded[i] = (float) value.applyAsDouble(image.argb(mirror(i - reach, width), y));
            }
            for (int k = 0; k < weights.length; k++) {
                System.arraycopy(padded, k, shifted, 0, width);
                add(shifted, weights[k], across[y]);
            }
        }
        float[][] blurred = new float[across.length][width];
        for (int y = 0; y < blurred.length; y++) {
            for (int k = 0; k < weights.length; k++) {
                add(across[mirror(y + k - reach, across.length)], weights[k], blurred[y]);
            }
        }
        return blurred;
    }

    static void add(float[] row, float weight, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += row[x] * weight;
        }
    }

    private static int mirror(int position, int length) {
        if (position >= 0 && position < length) {
            return position;
        }
        int folded = Math.floorMod(position, 2 * length);
        return folded < length ? folded : 2 * length - 1 - folded;
    }
}
