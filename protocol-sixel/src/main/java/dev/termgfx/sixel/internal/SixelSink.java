package dev.termgfx.sixel.internal;

import dev.termgfx.sixel.SixelColor;

/** Receives the commands that a {@link SixelScanner} finds, with omitted numbers as 0 and all others in range. */
public interface SixelSink {
    void rasterAttributes(int aspectHeight, int aspectWidth, int width, int height);

    /** Defines a register and selects it. */
    void define(int register, SixelColor color);

    void select(int register);

    void paint(int bits, int columns);

    void carriageReturn();

    void nextLine();

    /**
     * A short cut for sinks that must be fast: carries out any number of whole and faultless commands from the start of
     * the bytes, and returns the index of the first byte that it left.
     */
    default int paintRun(byte[] bytes, int from, int to) {
        return from;
    }
}
