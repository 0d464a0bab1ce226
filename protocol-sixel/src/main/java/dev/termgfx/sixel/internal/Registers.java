package dev.termgfx.sixel.internal;

import dev.termgfx.imaging.color.Palette;
import java.util.Arrays;

/** A terminal's colour registers. A number past the last wraps around. */
public final class Registers {
    public static final int MAX_COUNT = 4096;

    /** Table 2-3 of the VT340's graphics manual. */
    public static final Palette VT340 = Palette.ofRgb(
            0x000000, 0x3333CC, 0xCC2121, 0x33CC33, 0xCC33CC, 0x33CCCC, 0xCCCC33, 0x878787, 0x424242, 0x545499,
            0x994242, 0x549954, 0x995499, 0x549999, 0x999954, 0xCCCCCC);

    private final int[] colors;

    /** Registers past the end of the initial palette have the colour {@code rest}. A colour of 0 paints nothing. */
    public Registers(int count, int[] initial, int rest) {
        colors = new int[count];
        Arrays.fill(colors, rest);
        System.arraycopy(initial, 0, colors, 0, Math.min(count, initial.length));
    }

    public int count() {
        return colors.length;
    }

    public int argb(int register) {
        return colors[register];
    }

    int wrap(int number) {
        return number < colors.length ? number : number % colors.length;
    }

    void set(int register, int argb) {
        colors[register] = argb;
    }
}
