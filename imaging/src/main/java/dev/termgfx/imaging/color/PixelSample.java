package dev.termgfx.imaging.color;

import java.util.Arrays;

/** Picks the pixels that a palette is fitted to: evenly spread, without a pattern, and the same on every run. */
final class PixelSample {
    private static final int PIXELS_PER_COLOR = 96;
    private static final int MIN_SIZE = 8192;
    private static final int CLOSER_LOOK = 12;
    private static final int REGIONS = 512;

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
        return stride > 1 ? withRareColors(sample, pixels, Math.max(5, (stride / CLOSER_LOOK) | 1)) : sample;
    }

    /**
     * A small mark in a colour of its own, such as a dot on a chart, slips through a sample and would vanish. So a closer
     * look adds one pixel for each large region of colour space that the sample has missed.
     */
    private static int[] withRareColors(int[] sample, int[] pixels, int stride) {
        boolean[] seen = new boolean[REGIONS];
        for (int pixel : sample) {
            seen[region(pixel)] = true;
        }
        int[] extended = Arrays.copyOf(sample, sample.length + REGIONS);
        int count = sample.length;
        for (int i = 0; i < pixels.length / stride; i++) {
            int pixel = pixels[i * stride];
            if (!seen[region(pixel)] && pixel >>> 24 != 0) {
                seen[region(pixel)] = true;
                extended[count++] = pixel;
            }
        }
        return Arrays.copyOf(extended, count);
    }

    /** The top three bits of each channel. */
    private static int region(int pixel) {
        return (pixel >> 15 & 0x1C0) | (pixel >> 10 & 0x38) | (pixel >> 5 & 7);
    }

    /** Takes one pixel from a random place in each stretch, so that no stripe in the picture can hide. */
    private static int[] take(int[] pixels, int stride, int wanted) {
        int stretches = pixels.length / stride;
        int[] sample = new int[Math.min(stretches, 2 * wanted)];
        int count = 0;
        long random = 1;
        for (int i = 0; i < stretches; i++) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            int pixel = pixels[i * stride + (int) (((random >>> 32) * stride) >>> 32)];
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
