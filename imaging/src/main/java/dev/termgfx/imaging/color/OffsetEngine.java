package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.internal.ColorSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The engine of every dither that gives each pixel an offset of its own, whatever its neighbours are. An offset of 1 is
 * the step between two colours of the palette.
 */
final class OffsetEngine {
    /** Gives the offsets of a pixel, for red, green and blue. */
    interface Pattern {
        void offsets(int x, int y, float[] offsets);
    }

    private final Raster image;
    private final Palette palette;
    private final Mixer mixer;
    private final float strength;

    /**
     * For a palette that has every combination of some levels, as greys and colour cubes do, those levels on each
     * channel. There the step is known at every colour, and so the mean comes out exactly. Empty for other palettes.
     */
    private final float[][] ladders;

    private final float[] color = new float[Mixer.CHANNELS];
    private final float[] offsets = new float[Mixer.CHANNELS];

    OffsetEngine(Raster image, Palette palette, Mixing mixing) {
        this.image = image;
        this.palette = palette;
        mixer = new Mixer(palette, mixing.light());
        strength = (float) mixing.strength();
        float[][] levels = {ladder(0), ladder(1), ladder(2)};
        long distinct = IntStream.of(mixer.colors)
                .map(argb -> argb & 0xFFFFFF)
                .distinct()
                .count();
        boolean isGrid = mixer.isGray || distinct == (long) levels[0].length * levels[1].length * levels[2].length;
        ladders = isGrid ? levels : new float[0][];
    }

    /** Moves each channel by its offset, and takes the nearest colour. */
    IndexedRaster shift(Pattern pattern) {
        boolean isExact = ladders.length == 0 && ColorSet.of(mixer.colors).containsVisible(Pixels.of(image));
        return map(isExact ? (x, y, unused) -> {} : pattern, this::shifted);
    }

    /** For offsets that are alike on all channels and evenly spread from -0.5 to 0.5: keeps the mean on any palette. */
    IndexedRaster mix(Pattern pattern) {
        if (ladders.length > 0) {
            return shift(pattern);
        }
        var recipes = new Recipes(mixer, strength);
        return map(pattern, pixel -> recipes.choose(pixel, offsets[0]));
    }

    private IndexedRaster map(Pattern pattern, IntUnaryOperator choice) {
        int[] pixels = Pixels.of(image);
        char[] indices = new char[pixels.length];
        for (int y = 0, i = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++, i++) {
                pattern.offsets(x, y, offsets);
                indices[i] = (char) choice.applyAsInt(pixels[i]);
            }
        }
        return IndexedRaster.wrap(image.width(), image.height(), palette, indices)
                .withAlphaOf(image);
    }

    private float[] ladder(int channel) {
        int[] levels = IntStream.of(mixer.colors)
                .map(argb -> Mixer.level(argb, channel))
                .distinct()
                .sorted()
                .toArray();
        float[] ladder = new float[levels.length];
        for (int i = 0; i < ladder.length; i++) {
            ladder[i] = mixer.light.of(levels[i]);
        }
        return ladder;
    }

    private int shifted(int pixel) {
        mixer.load(pixel, color);
        for (int channel = 0; channel < Mixer.CHANNELS; channel++) {
            float offset = strength * offsets[mixer.isGray ? 1 : channel];
            color[channel] = ladders.length == 0
                    ? color[channel] + offset * mixer.spacing
                    : rung(ladders[channel], color[channel], offset);
        }
        return mixer.nearest(color);
    }

    /** Chooses between the levels just below and just above a value. */
    private static float rung(float[] ladder, float value, float offset) {
        int upper = Math.min(1, ladder.length - 1);
        while (upper < ladder.length - 1 && ladder[upper] < value) {
            upper++;
        }
        float low = ladder[Math.max(0, upper - 1)];
        float high = ladder[upper];
        return value - low > (0.5f - offset) * (high - low) ? high : low;
    }
}
