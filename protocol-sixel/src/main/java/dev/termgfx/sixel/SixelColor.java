package dev.termgfx.sixel;

import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.sixel.internal.Percent;

/** A colour as sixel defines it, in whole percents. Immutable and thread-safe. */
public sealed interface SixelColor {
    /** Returns the colour with these red, green and blue percentages. */
    static Rgb rgb(int red, int green, int blue) {
        return new Rgb(red, green, blue);
    }

    /** Returns the colour with this hue in degrees on DEC's wheel, and lightness and saturation in percent. */
    static Hls hls(int hue, int lightness, int saturation) {
        return new Hls(hue, lightness, saturation);
    }

    /** Returns the nearest colour that sixel can say. Alpha is dropped. */
    static Rgb of(Rgba color) {
        return new Rgb(Percent.of(color.red()), Percent.of(color.green()), Percent.of(color.blue()));
    }

    /** Returns the opaque 8-bit colour. */
    Rgba toRgba();

    /**
     * Colour space 2. Immutable and thread-safe.
     *
     * @param red 0 to 100
     * @param green 0 to 100
     * @param blue 0 to 100
     */
    record Rgb(int red, int green, int blue) implements SixelColor {
        /** Refuses a value outside its range. */
        public Rgb {
            Checks.range("red", red, 0, 100);
            Checks.range("green", green, 0, 100);
            Checks.range("blue", blue, 0, 100);
        }

        @Override
        public Rgba toRgba() {
            return Rgba.of(Percent.toByte(red), Percent.toByte(green), Percent.toByte(blue));
        }
    }

    /**
     * Colour space 1. DEC's wheel is turned against the usual one. Immutable and thread-safe.
     *
     * @param hue 0 to 360, with blue at 0, red at 120 and green at 240
     * @param lightness 0 to 100
     * @param saturation 0 to 100
     */
    record Hls(int hue, int lightness, int saturation) implements SixelColor {
        /** Refuses a value outside its range. */
        public Hls {
            Checks.range("hue", hue, 0, 360);
            Checks.range("lightness", lightness, 0, 100);
            Checks.range("saturation", saturation, 0, 100);
        }

        @Override
        public Rgba toRgba() {
            return Rgba.of(channel(120), channel(240), channel(0));
        }

        /** A channel is at its highest within 60 degrees of its own hue, and at its lowest from 120 degrees away. */
        private int channel(int ownHue) {
            int turn = Math.abs(hue - ownHue);
            int away = Math.min(turn, 360 - turn);
            double side = Math.max(-1, Math.min(1, (90 - away) / 30.0));
            double reach = saturation / 100.0 * Math.min(lightness, 100 - lightness);
            return (int) Math.round((lightness + side * reach) * 255 / 100);
        }
    }
}
