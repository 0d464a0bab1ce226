package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.internal.Levels;
import dev.termgfx.imaging.internal.Numbers;
import java.util.Objects;

/**
 * Adjusts a picture before it is reduced. The steps run in this order: grey by the luminance weights, auto-levels,
 * gamma, brightness, contrast, saturation. Alpha is kept. Immutable and thread-safe.
 */
public final class Tone {
    private final Luminance weights;
    private final boolean gray;
    private final boolean autoLevels;
    private final double gamma;
    private final double brightness;
    private final double contrast;
    private final double saturation;

    private Tone(Builder builder) {
        weights = builder.weights;
        gray = builder.gray;
        autoLevels = builder.autoLevels;
        gamma = builder.gamma;
        brightness = builder.brightness;
        contrast = builder.contrast;
        saturation = builder.saturation;
    }

    /** Starts a tone that changes nothing. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the adjusted picture. */
    public Raster apply(Raster image) {
        int[] pixels = image.toArgb();
        for (int i = 0; gray && i < pixels.length; i++) {
            pixels[i] = (pixels[i] & Levels.ALPHA_MASK) | Levels.round(weights.of(pixels[i])) * 0x010101;
        }
        double[] curve = autoLevels ? stretchingCurve(pixels) : curve(0, 255);
        for (int i = 0; i < pixels.length; i++) {
            double red = curve[Levels.red(pixels[i])];
            double green = curve[Levels.green(pixels[i])];
            double blue = curve[Levels.blue(pixels[i])];
            double luminance = weights.of(red, green, blue);
            pixels[i] = Levels.withColor(
                    pixels[i],
                    red + saturation * (red - luminance),
                    green + saturation * (green - luminance),
                    blue + saturation * (blue - luminance));
        }
        return Raster.wrap(image.width(), image.height(), pixels);
    }

    private double[] stretchingCurve(int[] pixels) {
        double darkest = 255;
        double lightest = 0;
        for (int pixel : pixels) {
            if (pixel >>> 24 != 0) {
                darkest = Math.min(darkest, weights.of(pixel));
                lightest = Math.max(lightest, weights.of(pixel));
            }
        }
        return lightest - darkest < 1 ? curve(0, 255) : curve(darkest, lightest);
    }

    private double[] curve(double black, double white) {
        double slope = contrast <= 0 ? 1 + contrast : 1 / Math.max(1e-6, 1 - contrast);
        double[] curve = new double[256];
        for (int level = 0; level < curve.length; level++) {
            double lit = Math.pow(Numbers.clamp((level - black) / (white - black), 0, 1), 1 / gamma) + brightness;
            curve[level] = 255 * Numbers.clamp(0.5 + (Numbers.clamp(lit, 0, 1) - 0.5) * slope, 0, 1);
        }
        return curve;
    }

    /** The settings of a tone. Not thread-safe. */
    public static final class Builder {
        private Luminance weights = Luminance.BT709;
        private boolean gray;
        private boolean autoLevels;
        private double gamma = 1;
        private double brightness;
        private double contrast;
        private double saturation;

        private Builder() {}

        /** Sets the weights for grey, auto-levels and saturation. The default is {@link Luminance#BT709}. */
        public Builder luminance(Luminance weights) {
            this.weights = Objects.requireNonNull(weights, "weights");
            return this;
        }

        /** Turns each pixel into its grey. */
        public Builder gray() {
            gray = true;
            return this;
        }

        /** Stretches the levels until the darkest visible pixel is black and the lightest white. */
        public Builder autoLevels() {
            autoLevels = true;
            return this;
        }

        /** Sets the gamma, from 0.01 to 100. Above 1 the middle tones get lighter. */
        public Builder gamma(double gamma) {
            this.gamma = Numbers.range("gamma", gamma, 0.01, 100);
            return this;
        }

        /** Sets the brightness, from -1 (all black) to 1 (all white). */
        public Builder brightness(double brightness) {
            this.brightness = Numbers.range("brightness", brightness, -1, 1);
            return this;
        }

        /** Sets the contrast, from -1 (all middle grey) to 1 (each channel off or full). */
        public Builder contrast(double contrast) {
            this.contrast = Numbers.range("contrast", contrast, -1, 1);
            return this;
        }

        /** Sets the saturation, from -1 (grey) to 1 (twice as far from grey). */
        public Builder saturation(double saturation) {
            this.saturation = Numbers.range("saturation", saturation, -1, 1);
            return this;
        }

        /** Returns the tone. */
        public Tone build() {
            return new Tone(this);
        }
    }
}
