package dev.termgfx.imaging.color.internal;

import java.util.Arrays;

/** Up to a fixed number of colours, each with its index. Alpha is no part of a colour. Safe to share once filled. */
public final class ColorSet {
    private static final int OPAQUE = 0xFF000000;

    /** Open addressing on opaque colours; 0 is a free slot. */
    private final int[] keys;

    private final char[] indices;
    private final int[] colors;
    private int size;

    /** An empty set with room for this many colours. */
    public ColorSet(int capacity) {
        keys = new int[Integer.highestOneBit(capacity) * 8];
        indices = new char[keys.length];
        colors = new int[capacity];
    }

    /** A set in which each colour has the index of its first place in the array. */
    public static ColorSet of(int[] palette) {
        ColorSet set = new ColorSet(palette.length);
        for (int color : palette) {
            set.append(color);
        }
        return set;
    }

    /** Adds the colours of all pixels that are not fully transparent; gives up with false when one finds no room. */
    public boolean addVisible(int[] pixels) {
        int previous = 0;
        for (int pixel : pixels) {
            if (pixel != previous && pixel >>> 24 != 0 && keys[slot(pixel)] == 0) {
                if (size == colors.length) {
                    return false;
                }
                append(pixel);
            }
            previous = pixel;
        }
        return true;
    }

    /** Whether every pixel that is not fully transparent has a colour of this set. */
    public boolean containsVisible(int[] pixels) {
        int previous = 0;
        for (int pixel : pixels) {
            if (pixel != previous && pixel >>> 24 != 0 && keys[slot(pixel)] == 0) {
                return false;
            }
            previous = pixel;
        }
        return true;
    }

    /** Writes the indices of {@code count} pixels to the start of {@code out}; a colour outside the set gets 0. */
    public void map(int[] pixels, int from, int count, char[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = indices[slot(pixels[from + i])];
        }
    }

    /** The number of colours. */
    public int size() {
        return size;
    }

    /** The colours as {@code 0xRRGGBB}, by index. */
    public int[] toRgb() {
        return Arrays.copyOf(colors, size);
    }

    private void append(int color) {
        int slot = slot(color);
        if (keys[slot] == 0) {
            keys[slot] = color | OPAQUE;
            indices[slot] = (char) size;
        }
        colors[size++] = color & ~OPAQUE;
    }

    private int slot(int color) {
        int key = color | OPAQUE;
        int slot = ((key * 0x9E3779B1) >>> 12) & (keys.length - 1);
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
