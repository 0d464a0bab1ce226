package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;

/** The colour of a cell's text or background, in one of the forms that a terminal takes. Immutable and thread-safe. */
public sealed interface CellColor {
    /** The terminal's own text or background colour. */
    CellColor DEFAULT = new Default();

    /** Returns an entry of the palette, from 0 to 255. SGR 31 is entry 1, and SGR 91 is entry 9. */
    static CellColor indexed(int index) {
        return new Indexed(index);
    }

    /** Returns a true colour, which must be opaque. */
    static CellColor of(Rgba color) {
        Checks.range("alpha", color.alpha(), 255, 255);
        return new Rgb(color.argb() & 0xFFFFFF);
    }

    /** The type of {@link #DEFAULT}. Immutable and thread-safe. */
    record Default() implements CellColor {
        @Override
        public String toString() {
            return "default";
        }
    }

    /**
     * An entry of the terminal's palette. Immutable and thread-safe.
     *
     * @param index from 0 to 255
     */
    record Indexed(int index) implements CellColor {
        public Indexed {
            Checks.range("index", index, 0, 255);
        }

        @Override
        public String toString() {
            return "colour " + index;
        }
    }

    /**
     * A true colour. Immutable and thread-safe.
     *
     * @param rgb sRGB as {@code 0xRRGGBB}
     */
    record Rgb(int rgb) implements CellColor {
        public Rgb {
            Checks.range("rgb", rgb, 0, 0xFFFFFF);
        }

        @Override
        public String toString() {
            return Rgba.ofRgb(rgb).toString();
        }
    }
}
