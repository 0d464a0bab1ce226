package dev.termgfx.imaging.color;

import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.imaging.color.internal.ColorSearch;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An ordered list of 1 to 65,536 colours, which may repeat. Immutable and thread-safe. */
public final class Palette {
    static final int MAX_SIZE = 65_536;

    private final int[] argb;

    private Palette(int[] argb) {
        Checks.range("palette size", argb.length, 1, MAX_SIZE);
        this.argb = argb;
    }

    /** A palette of these colours, in this order. */
    public static Palette of(Rgba... colors) {
        return of(Arrays.asList(colors));
    }

    /** A palette of these colours, in this order. */
    public static Palette of(List<Rgba> colors) {
        return new Palette(colors.stream().mapToInt(Rgba::argb).toArray());
    }

    /** A palette of colours given as {@code 0xAARRGGBB}. The array is copied. */
    public static Palette ofArgb(int... argb) {
        return new Palette(argb.clone());
    }

    /** A palette of opaque colours given as {@code 0xRRGGBB}. */
    public static Palette ofRgb(int... rgb) {
        int[] argb = new int[rgb.length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = 0xFF000000 | rgb[i];
        }
        return new Palette(argb);
    }

    /** The number of colours. */
    public int size() {
        return argb.length;
    }

    /** The colour at an index, counted from 0. */
    public Rgba color(int index) {
        return Rgba.ofArgb(argb[index]);
    }

    /** The colour at an index as {@code 0xAARRGGBB}. */
    public int argb(int index) {
        return argb[index];
    }

    /** All colours, as an unmodifiable list. */
    public List<Rgba> colors() {
        return Arrays.stream(argb).mapToObj(Rgba::ofArgb).toList();
    }

    /** All colours as {@code 0xAARRGGBB}, in a new array. */
    public int[] toArgb() {
        return argb.clone();
    }

    /** The index of the colour nearest to this one in sRGB, the first of several equally near. Alpha is ignored. */
    public int nearest(Rgba color) {
        return ColorSearch.scan(argb, color.argb());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette that && Arrays.equals(argb, that.argb);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(argb);
    }

    @Override
    public String toString() {
        return argb.length <= 16 ? "Palette" + colors() : "Palette[" + argb.length + " colours]";
    }
}
