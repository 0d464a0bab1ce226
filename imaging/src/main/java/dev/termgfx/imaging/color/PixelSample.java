package dev.termgfx.imaging.color;

import java.util.Arrays;

/** Picks the pixels that a palette is fitted to: evenly spread, without a pattern, and the same on every run. */
final class PixelSample {
    private static final int PIXELS_PER_COLOR = 96;
    private static final int MIN_SIZE = 8192;

    private PixelSample() {}

    /** Returns visible pixels in a new array; there must be at least one. */
    static int[] of(int[] pixels, int colors) {
        int wanted = Math.max(MIN_SIZE, colors * PIXELS_PER_COLOR);
        int stride = Math.max(1, pixels.length / wanted);
        int[] sample = take(pixels, stride, wanted);
        while (sample.length < wanted / 2 && stride > 1) {
            stride = Math.max(1, stride / 3);
            sample = take(pixels, stride, wanted);
        }
        return sample;
    }

    /** Takes one pixel from a random place in each stretch, so that no stripe in the picture can hide. */
    private static int[] take(int[] pixels, int stride, int wanted) {
        int stretches = pixels.length / stride;
        int[] sample = new int[Math.min(stretches, 2 * wanted)];
        int count = 0;
        long random = 1;
        for (int i = 0; i < stretches; i++) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            int pixel = pixels[i * stride + (int) ((random >>> 32) * stride >>> 32)];
            if (pixel >>> 24 != 0) {
                if (count == sample.length) {
                    sample = Arrays.copyOf(sample, 2 * count);
                }
                sample[count++] = pixel;
            }
        }
        return count == sample.length ? sample : Arrays.copyOf(sample, count);
    }
}
