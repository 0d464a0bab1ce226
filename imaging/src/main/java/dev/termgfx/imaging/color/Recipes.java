package dev.termgfx.imaging.color;

import dev.termgfx.imaging.internal.Levels;
import java.util.Arrays;

/**
 * For each colour, a handful of palette colours whose mean comes nearest to it, from dark to light. An ordered dither
 * needs them for an irregular palette, where making a pixel lighter or darker would never reach another hue.
 */
final class Recipes {
    private static final int CACHE_BITS = 14;
    private static final int FEW_COLORS = 32;

    private final Mixer mixer;
    private final float strength;

    /** The ingredients of one recipe: the fewer the colours, the finer they must be dosed. */
    private final int length;

    private final int[] keys = new int[1 << CACHE_BITS];
    private final char[] ingredients;
    private final float[] target = new float[Mixer.CHANNELS];
    private final float[] owed = new float[Mixer.CHANNELS];
    private final int[] byLight;

    Recipes(Mixer mixer, float strength) {
        this.mixer = mixer;
        this.strength = strength;
        length = mixer.colors.length <= FEW_COLORS ? 24 : 8;
        ingredients = new char[keys.length * length];
        byLight = new int[length];
    }

    /** Returns the palette index for a pixel whose offset is between -0.5 and 0.5. */
    int choose(int pixel, float offset) {
        int key = pixel | Levels.ALPHA_MASK;
        int slot = (key * 0x9E3779B1) >>> (32 - CACHE_BITS);
        if (keys[slot] != key) {
            keys[slot] = key;
            write(pixel, slot * length);
        }
        int place = (int) ((0.5f + Math.signum(strength) * offset) * length);
        return ingredients[slot * length + Math.min(length - 1, place)];
    }

    /** Each ingredient is the colour nearest to what those before it still owe. */
    private void write(int pixel, int at) {
        mixer.load(pixel, target);
        int nearest = mixer.nearest(target);
        for (int channel = 0; channel < Mixer.CHANNELS; channel++) {
            float plain = mixer.value(nearest, channel);
            target[channel] = plain + Math.abs(strength) * (target[channel] - plain);
            owed[channel] = target[channel];
        }
        for (int i = 0; i < length; i++) {
            int index = mixer.nearest(owed);
            byLight[i] = (int) (16 * Luminance.BT709.of(mixer.colors[index])) << 16 | index;
            for (int channel = 0; channel < Mixer.CHANNELS; channel++) {
                owed[channel] = mixer.withinReach(owed[channel] + target[channel] - mixer.value(index, channel));
            }
        }
        Arrays.sort(byLight);
        for (int i = 0; i < length; i++) {
            ingredients[at + i] = (char) byLight[i];
        }
    }
}
