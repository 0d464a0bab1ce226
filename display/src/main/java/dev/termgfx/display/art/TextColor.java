package dev.termgfx.display.art;

import dev.termgfx.core.internal.Checks;

/** The colour of a cell's text or background, in one of the forms that a terminal takes. Immutable and thread-safe. */
public sealed interface TextColor {
    /** The terminal's own text or background colour. */
    TextColor DEFAULT = new Default();

    /** The type of {@link #DEFAULT}. Immutable and thread-safe. */
    record Default() implements TextColor {}

    /**
     * An entry of the terminal's palette. Immutable and thread-safe.
     *
     * @param index from 0 to 255
     */
    record Indexed(int index) implements TextColor {
        public Indexed {
            Checks.range("index", index, 0, 255);
        }
    }

    /**
     * A true colour. Immutable and thread-safe.
     *
     * @param rgb sRGB as {@code 0xRRGGBB}
     */
    record Rgb(int rgb) implements TextColor {
        public Rgb {
            Checks.range("rgb", rgb, 0, 0xFFFFFF);
        }
    }
}
