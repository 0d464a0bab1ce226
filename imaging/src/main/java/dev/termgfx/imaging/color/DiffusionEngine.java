package dev.termgfx.imaging.color;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** The engine of every error diffusion. It keeps the errors of only as many rows as the matrix has. */
final class DiffusionEngine {
    private static final int CHANNELS = Mixer.CHANNELS;

    private final Raster image;
    private final Mixer mixer;
    private final char[] indices;
    private final Share[] shares;
    private final int rows;

    /** Columns beside the window, which take the error that leaves it. */
    private final int gutter;

    private final float[] color = new float[CHANNELS];

    DiffusionEngine(Raster image, Palette palette, DiffusionMatrix matrix, Mixing mixing) {
        this.image = image;
        mixer = new Mixer(palette, mixing.light());
        indices = new char[Pixels.of(image).length];
        rows = matrix.height();
        gutter = matrix.width();
        List<Share> all = new ArrayList<>();
        for (int y = 0; y < matrix.height(); y++) {
            for (int x = 0; x < matrix.width(); x++) {
                if (matrix.weight(x, y) != 0) {
                    all.add(new Share(x - matrix.origin(), y, (float) (matrix.weight(x, y) * mixing.strength())));
                }
            }
        }
        shares = all.toArray(Share[]::new);
    }

    char[] indices() {
        return indices;
    }

    /**
     * Diffuses over a window and keeps the result for an area inside it. Where the window reaches outside the picture,
     * the edge is repeated.
     *
     * @param isReversed which rows run from right to left
     */
    void diffuse(PixelRect window, PixelRect kept, IntPredicate isReversed) {
        float[][] errors = new float[rows][CHANNELS * (window.width() + 2 * gutter)];
        if (window.y() < kept.y()) {
            stir(errors[0], window);
        }
        int[] pixels = Pixels.of(image);
        for (int y = window.y(); y < window.y() + window.height(); y++) {
            int direction = isReversed.test(y) ? -1 : 1;
            int row = Math.max(0, y) * image.width();
            for (int step = 0; step < window.width(); step++) {
                int column = direction > 0 ? step : window.width() - 1 - step;
                int x = window.x() + column;
                int pixel = pixels[row + Math.max(0, Math.min(image.width() - 1, x))];
                int index = settle(pixel, errors, CHANNELS * (gutter + column), direction);
                if (y >= kept.y() && x >= kept.x() && x < kept.x() + kept.width()) {
                    indices[row + x] = (char) index;
                }
            }
            Arrays.fill(errors[0], 0);
            Collections.rotate(Arrays.asList(errors), -1);
        }
    }

    /** From no error at all, a faint grey would need many rows to earn its first dot. */
    private void stir(float[] errors, PixelRect window) {
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (float) (Numbers.noise(0, window.x() + i / CHANNELS, window.y(), 0) - 0.5) * mixer.spacing;
        }
    }

    /** Chooses a pixel's colour and hands its error on. A transparent pixel neither takes nor gives any. */
    private int settle(int pixel, float[][] errors, int at, int direction) {
        mixer.load(pixel, color);
        if (pixel >>> 24 == 0) {
            return mixer.nearest(color);
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            color[channel] = mixer.withinReach(color[channel] + errors[0][at + channel]);
        }
        int index = mixer.nearest(color);
        float red = color[0] - mixer.value(index, 0);
        float green = color[1] - mixer.value(index, 1);
        float blue = color[2] - mixer.value(index, 2);
        for (Share share : shares) {
            float[] row = errors[share.down];
            int to = at + CHANNELS * direction * share.ahead;
            row[to] += red * share.weight;
            row[to + 1] += green * share.weight;
            row[to + 2] += blue * share.weight;
        }
        return index;
    }

    private record Share(int ahead, int down, float weight) {}
}
