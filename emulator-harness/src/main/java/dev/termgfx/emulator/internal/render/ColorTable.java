package dev.termgfx.emulator.internal.render;

import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.internal.text.Packed;
import java.util.List;

/** The 256 indexed colours, then the default foreground and background, as opaque ARGB. A stream may change each. */
public final class ColorTable {
    public static final int FOREGROUND = 256;
    public static final int BACKGROUND = 257;

    private static final int OPAQUE = 0xFF000000;
    private static final int CUBE = 16;
    private static final int GRAYS = 232;

    private final int[] initial = new int[BACKGROUND + 1];
    private final int[] current;

    public ColorTable(List<Rgba> ansiColors, Rgba foreground, Rgba background) {
        for (int index = 0; index < FOREGROUND; index++) {
            initial[index] = index < CUBE ? ansiColors.get(index).argb() : OPAQUE | standard(index);
        }
        initial[FOREGROUND] = foreground.argb();
        initial[BACKGROUND] = background.argb();
        current = initial.clone();
    }

    private static int standard(int index) {
        if (index >= GRAYS) {
            return (8 + 10 * (index - GRAYS)) * 0x010101;
        }
        int cube = index - CUBE;
        return (level(cube / 36) << 16) | (level(cube / 6 % 6) << 8) | level(cube % 6);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    public int get(int slot) {
        return current[slot];
    }

    public void set(int slot, int rgb) {
        current[slot] = OPAQUE | rgb;
    }

    /** Resets the slots of a half-open range. */
    public void reset(int from, int to) {
        System.arraycopy(initial, from, current, from, to - from);
    }

    /** Returns the ARGB of a {@link Packed} colour. */
    int resolve(int color, int defaultArgb) {
        if (color == Packed.DEFAULT_COLOR) {
            return defaultArgb;
        }
        int value = color & Packed.COLOR_VALUE;
        return (color & Packed.INDEXED) != 0 ? current[value] : OPAQUE | value;
    }
}
