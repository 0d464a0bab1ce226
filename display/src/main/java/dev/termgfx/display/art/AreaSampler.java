package dev.termgfx.display.art;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import java.util.Arrays;

/**
 * Gives each dot of the art the mean of the exact area of the picture that it covers. For a dot of one flat colour
 * that mean has the least squared error, which a sharper resampling filter would lose.
 */
final class AreaSampler {
    private final int[] source;
    private final int sourceWidth;
    private final int sourceHeight;
    private final boolean opaque;
    // A source row and the running sums of its channels are indexed alike, so that the loops over them vectorise.
    private final int[] row;
    private final int[][] sums;

    private AreaSampler(Raster image) {
        source = Pixels.of(image);
        sourceWidth = image.width();
        sourceHeight = image.height();
        opaque = image.isOpaque();
        row = new int[sourceWidth];
        sums = new int[opaque ? 3 : 4][sourceWidth];
    }

    static Raster sample(Raster image, int width, int height) {
        if (image.width() == width && image.height() == height) {
            return image;
        }
        AreaSampler sampler = new AreaSampler(image);
        int[] dots = new int[Math.multiplyExact(width, height)];
        for (int y = 0; y < height; y++) {
            sampler.sumRows(y, height);
            sampler.averageColumns(dots, y * width, width);
        }
        return Raster.wrap(width, height, dots);
    }

    /** Lengths are in units of which a source row has {@code height} and an output row {@code sourceHeight}. */
    private void sumRows(int y, int height) {
        for (int[] channel : sums) {
            Arrays.fill(channel, 0);
        }
        long start = (long) y * sourceHeight;
        long end = start + sourceHeight;
        for (long sourceRow = start / height; sourceRow * height < end; sourceRow++) {
            int weight = (int) (Math.min(end, (sourceRow + 1) * height) - Math.max(start, sourceRow * height));
            System.arraycopy(source, (int) sourceRow * sourceWidth, row, 0, sourceWidth);
            if (!opaque) {
                premultiply(row);
            }
            for (int channel = 0; channel < sums.length; channel++) {
                accumulate(sums[channel], row, 8 * channel, weight);
            }
        }
    }

    private static void accumulate(int[] sum, int[] pixels, int shift, int weight) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += ((pixels[x] >> shift) & 0xFF) * weight;
        }
    }

    private static void premultiply(int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            pixels[x] = (pixels[x] & 0xFF000000) | (Pixels.over(pixels[x], 0xFF000000) & 0xFFFFFF);
        }
    }

    private void averageColumns(int[] dots, int offset, int width) {
        int[] blues = sums[0];
        int[] greens = sums[1];
        int[] reds = sums[2];
        double perArea = 1.0 / ((double) sourceWidth * sourceHeight);
        int column = 0;
        int leftInColumn = width;
        for (int x = 0; x < width; x++) {
            long alpha = 0;
            long red = 0;
            long green = 0;
            long blue = 0;
            for (int needed = sourceWidth; needed > 0; ) {
                long weight = Math.min(needed, leftInColumn);
                red += reds[column] * weight;
                green += greens[column] * weight;
                blue += blues[column] * weight;
                alpha += opaque ? 0 : sums[3][column] * weight;
                needed -= (int) weight;
                leftInColumn -= (int) weight;
                if (leftInColumn == 0) {
                    column++;
                    leftInColumn = width;
                }
            }
            dots[offset + x] = opaque
                    ? 0xFF000000 | rgb(red, green, blue, perArea)
                    : (level(alpha, perArea) << 24) | rgb(red, green, blue, 255.0 / Math.max(1, alpha));
        }
    }

    private static int rgb(long red, long green, long blue, double scale) {
        return (level(red, scale) << 16) | (level(green, scale) << 8) | level(blue, scale);
    }

    private static int level(long sum, double scale) {
        return (int) ((double) sum * scale + 0.5);
    }
}
