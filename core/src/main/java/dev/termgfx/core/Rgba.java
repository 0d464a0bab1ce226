package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;

/**
 * An sRGB colour with straight (not premultiplied) alpha. Immutable and thread-safe.
 *
 * @param red 0 to 255
 * @param green 0 to 255
 * @param blue 0 to 255
 * @param alpha 0 (transparent) to 255 (opaque)
 */
public record Rgba(int red, int green, int blue, int alpha) {
    /** Opaque black. */
    public static final Rgba BLACK = of(0, 0, 0);

    /** Opaque white. */
    public static final Rgba WHITE = of(255, 255, 255);

    /** No colour at all. */
    public static final Rgba TRANSPARENT = new Rgba(0, 0, 0, 0);

    /** Refuses a channel outside 0 to 255. */
    public Rgba {
        Checks.range("red", red, 0, 255);
        Checks.range("green", green, 0, 255);
        Checks.range("blue", blue, 0, 255);
        Checks.range("alpha", alpha, 0, 255);
    }

    /** Returns an opaque colour. */
    public static Rgba of(int red, int green, int blue) {
        return new Rgba(red, green, blue, 255);
    }

    /** Returns the opaque colour {@code 0xRRGGBB}; the top byte is ignored. */
    public static Rgba ofRgb(int rgb) {
        return ofArgb(0xFF000000 | rgb);
    }

    /** Returns the colour {@code 0xAARRGGBB}. */
    public static Rgba ofArgb(int argb) {
        return new Rgba((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, argb >>> 24);
    }

    /** Returns this colour as {@code 0xAARRGGBB}. */
    public int argb() {
        return (alpha << 24) | (red << 16) | (green << 8) | blue;
    }

    /** Returns {@code #rrggbb}, or {@code #rrggbbaa} when the colour is not opaque. */
    @Override
    public String toString() {
        String rgba = Long.toHexString((1L << 32) | Integer.toUnsignedLong(Integer.rotateLeft(argb(), 8)));
        return "#" + rgba.substring(1, alpha == 255 ? 7 : 9);
    }
}
