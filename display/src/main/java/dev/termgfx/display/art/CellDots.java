package dev.termgfx.display.art;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;

/** The dots of one cell at a time, and the best way to split them into two colours. */
final class CellDots {
    // Red, green and blue lie side by side in a long, so that one addition sums all three.
    private static final int FIELD_BITS = 20;
    private static final int FIELD = (1 << FIELD_BITS) - 1;

    private final Shapes shapes;
    private final int[] pixels;
    private final int stride;
    private final long[] dots;
    private final long[] subsetSums;
    private final float[] splitWeights;
    private long total;
    private long visible;

    CellDots(Shapes shapes, Raster sampled) {
        this.shapes = shapes;
        pixels = Pixels.of(sampled);
        stride = sampled.width();
        dots = new long[shapes.dots()];
        subsetSums = new long[shapes.count()];
        splitWeights = new float[dots.length + 1];
        for (int inked = 1; inked < dots.length; inked++) {
            splitWeights[inked] = 1f / (inked * (dots.length - inked));
        }
    }

    void moveTo(int column, int row) {
        total = 0;
        visible = 0;
        int dot = 0;
        for (int y = 0; y < shapes.height; y++) {
            int start = (row * shapes.height + y) * stride + column * shapes.width;
            for (int x = 0; x < shapes.width; x++, dot++) {
                int argb = pixels[start + x];
                dots[dot] = ((argb & 0xFF0000L) << 24) | ((argb & 0xFF00L) << 12) | (argb & 0xFF);
                total += dots[dot];
                visible |= (long) (argb >>> 31) << dot;
            }
        }
    }

    /** The dots that are at least half opaque. */
    long visible() {
        return visible;
    }

    /** The mean colour of the dots in {@code mask}, as {@code 0xRRGGBB}; that of the whole cell if there are none. */
    int mean(long mask) {
        long sum = mask == 0 ? total : sum(mask);
        int count = mask == 0 ? dots.length : Long.bitCount(mask);
        int half = count / 2;
        return (((red(sum) + half) / count) << 16)
                | (((green(sum) + half) / count) << 8)
                | ((blue(sum) + half) / count);
    }

    /** The shape that leaves the least squared error when its ink and its paper each take their mean colour. */
    int bestShape() {
        boolean mosaic = shapes.isMosaic();
        // A mask and its complement split a cell alike, so half of a mosaic's masks are enough.
        int candidates = mosaic ? shapes.count() / 2 : shapes.count();
        int best = 0;
        float bestGain = 0;
        for (int shape = 1; shape < candidates; shape++) {
            long mask = shapes.mask(shape);
            long sum =
                    mosaic ? subsetSums[shape & (shape - 1)] + dots[Integer.numberOfTrailingZeros(shape)] : sum(mask);
            subsetSums[shape] = sum;
            float gain = gain(sum, Long.bitCount(mask));
            if (gain > bestGain) {
                bestGain = gain;
                best = shape;
            }
        }
        return best;
    }

    /** In proportion to the variance between ink and paper, which is the error that the split removes. */
    private float gain(long inkSum, int inked) {
        long red = (long) dots.length * red(inkSum) - (long) inked * red(total);
        long green = (long) dots.length * green(inkSum) - (long) inked * green(total);
        long blue = (long) dots.length * blue(inkSum) - (long) inked * blue(total);
        return (float) (red * red + green * green + blue * blue) * splitWeights[inked];
    }

    private long sum(long mask) {
        long sum = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            sum += dots[Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    private static int red(long sum) {
        return (int) (sum >> (2 * FIELD_BITS));
    }

    private static int green(long sum) {
        return (int) (sum >> FIELD_BITS) & FIELD;
    }

    private static int blue(long sum) {
        return (int) sum & FIELD;
    }
}
