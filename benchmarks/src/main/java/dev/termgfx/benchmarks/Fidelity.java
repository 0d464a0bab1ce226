package dev.termgfx.benchmarks;

import dev.termgfx.core.Raster;

/**
 * How close a picture is to its source, as PSNR in dB over red, green and blue.
 *
 * @param blurred after a Gaussian blur of both with sigma 1, which is nearer to how dithering is seen
 */
record Fidelity(double plain, double blurred) {
    private static final int RADIUS = 3;

    static Fidelity of(Raster source, Raster result) {
        if (!source.size().equals(result.size())) {
            throw new IllegalArgumentException("a " + source.size() + " picture came back as " + result.size());
        }
        int[] expected = source.toArgb();
        int[] actual = result.toArgb();
        double plain = 0;
        double blurred = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            // A blur is linear, so the difference of two blurred pictures is their blurred difference.
            double[] difference = new double[expected.length];
            for (int i = 0; i < difference.length; i++) {
                difference[i] = ((expected[i] >> shift) & 0xFF) - ((actual[i] >> shift) & 0xFF);
            }
            plain += meanSquare(difference);
            blurred += meanSquare(blurAndTranspose(blurAndTranspose(difference, source.width()), source.height()));
        }
        return new Fidelity(decibels(plain / 3), decibels(blurred / 3));
    }

    private static double[] blurAndTranspose(double[] plane, int width) {
        double[] weights = new double[2 * RADIUS + 1];
        double total = 0;
        for (int d = -RADIUS; d <= RADIUS; d++) {
            weights[d + RADIUS] = Math.exp(-d * d / 2.0);
            total += weights[d + RADIUS];
        }
        int height = plane.length / width;
        double[] result = new double[plane.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double sum = 0;
                for (int d = -RADIUS; d <= RADIUS; d++) {
                    sum += weights[d + RADIUS] * plane[y * width + Math.max(0, Math.min(width - 1, x + d))];
                }
                result[x * height + y] = sum / total;
            }
        }
        return result;
    }

    private static double meanSquare(double[] plane) {
        double sum = 0;
        for (double value : plane) {
            sum += value * value;
        }
        return sum / plane.length;
    }

    private static double decibels(double meanSquare) {
        return 10 * Math.log10(255 * 255 / meanSquare);
    }
}
