package dev.termgfx.imaging.color;

import dev.termgfx.imaging.color.internal.ColorSearch;
import dev.termgfx.imaging.internal.Levels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A palette as the dither engines see it: its colours on one scale of light, and how far apart they are. */
final class Mixer {
    static final int CHANNELS = 3;

    /** Up to here the nearest colour in linear light is searched in linear light; beyond, sRGB is near enough. */
    private static final int FEW_COLORS = 32;

    private static final int SPACING_SAMPLES = 256;

    final Light light;
    final int[] colors;

    /** With only greys to choose from, a pixel is taken by its luminance. */
    final boolean isGray;

    /** The usual distance from a colour to the next, on the channel where they differ most. */
    final float spacing;

    private final float[] values;
    private final ColorSearch search;

    Mixer(Palette palette, Light light) {
        this.light = light;
        colors = palette.toArgb();
        isGray = IntStream.of(colors).allMatch(color -> (color & 0xFFFFFF) == Levels.blue(color) * 0x010101);
        search = new ColorSearch(colors);
        values = new float[CHANNELS * colors.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = light.of(level(colors[i / CHANNELS], i % CHANNELS));
        }
        int stride = colors.length / SPACING_SAMPLES + 1;
        spacing = (float) IntStream.iterate(0, i -> i < colors.length, i -> i + stride)
                .mapToDouble(this::distanceToNext)
                .average()
                .orElseThrow();
    }

    /** Red is channel 0. */
    static int level(int argb, int channel) {
        return argb >> (16 - 8 * channel) & 0xFF;
    }

    void load(int pixel, float[] color) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            color[channel] = light.of(level(pixel, channel));
        }
        if (isGray) {
            Arrays.fill(color, (float) Luminance.BT709.of(color[0], color[1], color[2]));
        }
    }

    float value(int index, int channel) {
        return values[CHANNELS * index + channel];
    }

    /** Half a step beyond the scale keeps the mean; more would let a colour that the palette lacks bleed far. */
    float withinReach(float value) {
        return Math.max(-spacing / 2, Math.min(255 + spacing / 2, value));
    }

    int nearest(float[] color) {
        if (light == Light.ENCODED || colors.length > FEW_COLORS) {
            return search.nearest(light.level(color[0]) << 16 | light.level(color[1]) << 8 | light.level(color[2]));
        }
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < colors.length; i++) {
            float red = color[0] - value(i, 0);
            float green = color[1] - value(i, 1);
            float blue = color[2] - value(i, 2);
            double distance = Luminance.BT709.of(red * red, green * green, blue * blue);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    private double distanceToNext(int index) {
        float least = 255;
        for (int other = 0; other < colors.length; other++) {
            float distance = 0;
            for (int channel = 0; channel < CHANNELS; channel++) {
                distance = Math.max(distance, Math.abs(value(index, channel) - value(other, channel)));
            }
            least = distance > 0 ? Math.min(least, distance) : least;
        }
        return least;
    }
}
