package dev.termgfx.sixel;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.Palette;
import dev.termgfx.imaging.color.internal.ColorSearch;
import dev.termgfx.imaging.color.internal.Diffuser;
import dev.termgfx.sixel.internal.Percent;
import org.jspecify.annotations.Nullable;

/** A palette as a terminal will show it, with the look-up table that has been learnt for it so far. */
final class FittedPalette {
    private static final int PROBES = 2048;

    /** A palette is kept until the squared error grows by a quarter, which is 1 dB, and by more than rounding does. */
    private static final double TOLERANCE = 1.25;

    private static final double NOISE_FLOOR = 1.5;

    /** Rounded to whole percents before dithering, so that the dither makes up for the rounding too. */
    final int[] colors;

    private final int[] origin;
    private double originError = -1;
    private @Nullable Diffuser diffuser;

    FittedPalette(Palette palette, Raster fittedTo) {
        colors = palette.toArgb();
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Percent.snap(colors[i]);
        }
        origin = probe(fittedTo);
    }

    Diffuser diffuser() {
        if (diffuser == null) {
            diffuser = new Diffuser(colors);
        }
        return diffuser;
    }

    /** Whether it serves this frame nearly as well as the one that it was made for. */
    boolean suits(Raster frame) {
        if (originError < 0) {
            originError = meanSquaredError(origin);
        }
        return meanSquaredError(probe(frame)) <= originError * TOLERANCE + NOISE_FLOOR;
    }

    /** Steps of the golden ratio cover a picture evenly whatever its width. */
    private static int[] probe(Raster image) {
        int[] pixels = Pixels.of(image);
        int[] probes = new int[PROBES];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = pixels[(int) ((Integer.toUnsignedLong(i * 0x9E3779B9) * pixels.length) >>> 32)];
        }
        return probes;
    }

    private double meanSquaredError(int[] probes) {
        long sum = 0;
        int visible = 0;
        for (int pixel : probes) {
            if (pixel >>> 24 != 0) {
                sum += ColorSearch.distance(pixel, colors[diffuser().nearest(pixel)]);
                visible++;
            }
        }
        return (double) sum / Math.max(1, visible);
    }
}
