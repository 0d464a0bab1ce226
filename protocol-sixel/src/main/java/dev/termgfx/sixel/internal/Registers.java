package dev.termgfx.sixel.internal;

import java.util.Arrays;

/** A terminal's colour registers. A number past the last wraps around. */
public final class Registers {
    public static final int MAX_COUNT = 4096;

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

    Registers copy() {
        return new Registers(colors.length, colors, 0);
    }

    int wrap(int number) {
        return number < colors.length ? number : number % colors.length;
    }

    void set(int register, int argb) {
        colors[register] = argb;
    }
}
