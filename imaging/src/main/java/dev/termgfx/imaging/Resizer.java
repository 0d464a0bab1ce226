package dev.termgfx.imaging;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.internal.Levels;
import java.util.Arrays;

/**
 * Resizes one output row at a time: down first, into one array for each channel, in loops that the JIT vectorises, and
 * then across. Between the two a channel holds its value times alpha, up to 255 times 255.
 */
final class Resizer {
    private static final int HALF = 1 << (Taps.BITS - 1);

    private final int[] source;
    private final boolean opaque;
    private final Taps across;
    private final int[] row;
    private final int[] alpha;
    private final int[] red;
    private final int[] green;
    private final int[] blue;

    private Resizer(Raster image, Taps across) {
        this.across = across;
        source = Pixels.of(image);
        opaque = image.isOpaque();
        row = new int[image.width()];
        alpha = new int[row.length];
        red = new int[row.length];
        green = new int[row.length];
        blue = new int[row.length];
    }

    static Raster resize(Raster image, PixelSize size, Resampling resampling) {
        int[] target = new int[Math.toIntExact(size.area())];
        if (resampling == Resampling.NEAREST) {
            nearest(image, size, target);
        } else {
            var resizer = new Resizer(image, new Taps(image.width(), size.width(), resampling));
            var down = new Taps(image.height(), size.height(), resampling);
            for (int y = 0; y < size.height(); y++) {
                resizer.mixDown(down.first[y], down.weights[y]);
                resizer.mixAcross(target, y * size.width());
            }
        }
        return Raster.wrap(size.width(), size.height(), target);
    }

    private static void nearest(Raster image, PixelSize size, int[] target) {
        int[] source = Pixels.of(image);
        int[] columns = new int[size.width()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = middle(x, size.width(), image.width());
        }
        for (int y = 0; y < size.height(); y++) {
            int from = middle(y, size.height(), image.height()) * image.width();
            for (int x = 0; x < columns.length; x++) {
                target[y * columns.length + x] = source[from + columns[x]];
            }
        }
    }

    private static int middle(int position, int targetSide, int sourceSide) {
        return (int) ((2L * position + 1) * sourceSide / (2L * targetSide));
    }

    private void mixDown(int firstRow, int[] weights) {
        Arrays.fill(alpha, 0);
        Arrays.fill(red, 0);
        Arrays.fill(green, 0);
        Arrays.fill(blue, 0);
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] == 0) {
                continue;
            }
            // The JIT vectorises only when all arrays share one index, hence the copy.
            System.arraycopy(source, (firstRow + k) * row.length, row, 0, row.length);
            if (opaque) {
                add(row, 16, weights[k] * 255, red);
                add(row, 8, weights[k] * 255, green);
                add(row, 0, weights[k] * 255, blue);
            } else {
                add(row, 24, weights[k] * 255, alpha);
                addPremultiplied(row, 16, weights[k], red);
                addPremultiplied(row, 8, weights[k], green);
                addPremultiplied(row, 0, weights[k], blue);
            }
        }
    }

    private static void add(int[] row, int shift, int weight, int[] sums) {
        for (int x = 0; x < row.length; x++) {
            sums[x] += (row[x] >> shift & 0xFF) * weight;
        }
    }

    private static void addPremultiplied(int[] row, int shift, int weight, int[] sums) {
        for (int x = 0; x < row.length; x++) {
            sums[x] += (row[x] >> shift & 0xFF) * (row[x] >>> 24) * weight;
        }
    }

    private void mixAcross(int[] target, int offset) {
        for (int x = 0; x < across.first.length; x++) {
            target[offset + x] = mix(across.first[x], across.weights[x]);
        }
    }

    private int mix(int first, int[] weights) {
        long r = 0;
        long g = 0;
        long b = 0;
        for (int k = 0; k < weights.length; k++) {
            long weight = weights[k];
            r += red[first + k] * weight;
            g += green[first + k] * weight;
            b += blue[first + k] * weight;
        }
        if (opaque) {
            return 0xFF000000 | level(r) << 16 | level(g) << 8 | level(b);
        }
        long a = 0;
        for (int k = 0; k < weights.length; k++) {
            a += (long) alpha[first + k] * weights[k];
        }
        int coverage = level(a);
        if (coverage == 0) {
            return 0;
        }
        float unit = 255f / (float) a;
        return coverage << 24 | straight(r, unit) << 16 | straight(g, unit) << 8 | straight(b, unit);
    }

    /** Takes out both weights and the factor of 255, which is 65,536 / 257 to well within half a level. */
    private static int level(long sum) {
        return Levels.clamp((int) (((sum * 257) >> (Taps.BITS + 16)) + HALF) >> Taps.BITS);
    }

    private static int straight(long sum, float unit) {
        return Levels.round((float) sum * unit);
    }
}
