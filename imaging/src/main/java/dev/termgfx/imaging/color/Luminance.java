package dev.termgfx.imaging.color;

import dev.termgfx.imaging.internal.Levels;
import dev.termgfx.imaging.internal.Numbers;

/**
 * How much each channel counts towards the grey of a colour. Immutable and thread-safe.
 *
 * @param red the weight of red, from 0 to 1
 * @param green the weight of green
 * @param blue the weight of blue; the three add up to 1
 */
public record Luminance(double red, double green, double blue) {
    /** The weights of sRGB and HDTV. */
    public static final Luminance BT709 = new Luminance(0.2126, 0.7152, 0.0722);

    /** The weights of JPEG and standard television. */
    public static final Luminance BT601 = new Luminance(0.299, 0.587, 0.114);

    /** Refuses weights that do not add up to 1, within a hundredth so that three times 0.33 will do. */
    public Luminance {
        double sum = Numbers.range("red", red, 0, 1)
                + Numbers.range("green", green, 0, 1)
                + Numbers.range("blue", blue, 0, 1);
        if (Math.abs(sum - 1) > 0.0101) {
            throw new IllegalArgumentException("luminance weights must add up to 1, but add up to " + (float) sum);
        }
    }

    /** Returns the grey of a pixel given as {@code 0xAARRGGBB}, from 0 to 255. */
    public double of(int argb) {
        return of(Levels.red(argb), Levels.green(argb), Levels.blue(argb));
    }

    /** Counted from green, so that a grey stays exactly as it is. */
    double of(double redValue, double greenValue, double blueValue) {
        return greenValue + red * (redValue - greenValue) + blue * (blueValue - greenValue);
    }
}
