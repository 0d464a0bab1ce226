package dev.termgfx.imaging.filter;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.imaging.color.Luminance;
import dev.termgfx.imaging.color.Palette;
import dev.termgfx.imaging.color.internal.ColorSearch;
import dev.termgfx.imaging.internal.Levels;
import dev.termgfx.imaging.internal.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The built-in filters. Lengths are in pixels, up to 1,000. Blur, bloom, glow and pixelate spread alpha along with the
 * colour; the others keep it. {@link Shaders} has the displacements. Thread-safe.
 */
public final class Filters {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_GAIN = 100;

    private Filters() {}

    /** Returns a Gaussian blur with this standard deviation. */
    public static Filter gaussianBlur(double sigma) {
        Kernel kernel = gaussian(sigma);
        return image -> Blurs.blur(image, kernel);
    }

    /**
     * Returns a bloom: what is brighter than a threshold is blurred and added.
     *
     * @param threshold a luminance from 0 to 0.99
     * @param intensity the factor on the added light
     */
    public static Filter bloom(double threshold, double sigma, double intensity) {
        return bloom(threshold, intensity, List.of(gaussian(sigma)));
    }

    /** Returns a bloom of 1 to 6 passes, each twice as wide as the last: a bright core in a wide halo. */
    public static Filter multiPassBloom(double threshold, double sigma, double intensity, int passes) {
        Checks.range("passes", passes, 1, 6);
        return bloom(
                threshold,
                intensity,
                IntStream.range(0, passes)
                        .mapToObj(i -> gaussian(sigma * (1 << i)))
                        .toList());
    }

    /** Returns a bloom whose light falls off exponentially, to 1/e over the given length. */
    public static Filter exponentialBloom(double threshold, double length, double intensity) {
        return bloom(threshold, intensity, List.of(Kernel.exponential(checkLength("length", length, 0))));
    }

    /** Returns a soft glow: a blurred copy of the whole picture, screened over it. */
    public static Filter glow(double sigma, double intensity) {
        Kernel kernel = gaussian(sigma);
        Numbers.range("intensity", intensity, 0, MAX_GAIN);
        return image -> Blurs.glow(image, kernel, intensity);
    }

    /** Returns a line drawing: black, by {@code gain} times the difference, where the narrow blur is the darker. */
    public static Filter differenceOfGaussians(double narrowSigma, double wideSigma, double gain) {
        Kernel narrow = gaussian(narrowSigma);
        Kernel wide = gaussian(wideSigma);
        Numbers.range("gain", gain, 0, MAX_GAIN);
        return image -> Blurs.difference(image, narrow, wide, gain);
    }

    /** Returns the negative. */
    public static Filter invert() {
        return Colors.each(pixel -> pixel ^ 0xFFFFFF);
    }

    /** Returns the brown of old photographs. */
    public static Filter sepia() {
        return Colors.each(Colors::sepia);
    }

    /** Returns a turn of the hue; 120 degrees make red green. */
    public static Filter hueRotation(double degrees) {
        return Shaders.hueCycle(degrees).at(Duration.ofSeconds(1));
    }

    /** Returns a filter that replaces luminance by a gradient through these colours, the first for black. */
    public static Filter gradientMap(Palette stops) {
        return Colors.each(pixel -> {
            double place = Luminance.BT709.of(pixel) / 255 * (stops.size() - 1);
            int from = (int) place;
            return Colors.mix(pixel, stops.argb(from), stops.argb(Math.min(from + 1, stops.size() - 1)), place - from);
        });
    }

    /** Returns a filter that leaves each channel 2 to 256 evenly spaced levels. */
    public static Filter posterize(int levels) {
        double step = 255.0 / (Checks.range("levels", levels, 2, 256) - 1);
        return Colors.each(pixel -> Levels.withColor(
                pixel,
                step * Math.rint(Levels.red(pixel) / step),
                step * Math.rint(Levels.green(pixel) / step),
                step * Math.rint(Levels.blue(pixel) / step)));
    }

    /** Returns a filter that moves each pixel towards its nearest palette colour: not at all at 0, all the way at 1. */
    public static Filter palettize(Palette palette, double blend) {
        Numbers.range("blend", blend, 0, 1);
        var search = new ColorSearch(palette.toArgb());
        return Colors.each(pixel -> Colors.mix(pixel, pixel, palette.argb(search.nearest(pixel)), blend));
    }

    /** Returns a mosaic of squares with this side, each the mean of what it covers. */
    public static Filter pixelate(int side) {
        Checks.range("side", side, 1, MAX_LENGTH);
        return image -> Patches.pixelate(image, side);
    }

    /** Returns the fringes of a cheap lens: red moves outwards and blue inwards, by this much in the corners. */
    public static Filter chromaticAberration(double pixels) {
        checkLength("pixels", pixels, -MAX_LENGTH);
        Shader lens = (x, y, seconds, source) -> {
            double share = 2 * pixels / Math.hypot(source.width(), source.height());
            double across = share * (x - (source.width() - 1) / 2.0);
            double down = share * (y - (source.height() - 1) / 2.0);
            return (source.argb(x, y) & 0xFF00FF00)
                    | (Colors.sample(source, x - across, y - down) & 0xFF0000)
                    | Levels.blue(Colors.sample(source, x + across, y + down));
        };
        return lens.at(Duration.ZERO);
    }

    /** Returns Kuwahara's filter, which flattens areas and keeps edges. The radius is from 1 to 32. */
    public static Filter kuwahara(int radius) {
        Checks.range("radius", radius, 1, 32);
        return image -> Patches.kuwahara(image, radius);
    }

    /** Returns black dots on white, this far apart. */
    public static Filter halftone(double spacing) {
        return Halftone.mono(checkLength("spacing", spacing, 2));
    }

    /** Returns cyan, magenta, yellow and black dots on white, this far apart. */
    public static Filter cmykHalftone(double spacing) {
        return Halftone.cmyk(checkLength("spacing", spacing, 2));
    }

    /** Returns brush strokes along the picture's edges, the broadest with this radius. */
    public static Filter painterly(double radius, long seed) {
        checkLength("radius", radius, 1);
        return image -> Painter.paint(image, radius, seed);
    }

    static double checkLength(String field, double length, double min) {
        return Numbers.range(field, length, min, MAX_LENGTH);
    }

    private static Kernel gaussian(double sigma) {
        return Kernel.gaussian(checkLength("sigma", sigma, 0));
    }

    private static Filter bloom(double threshold, double intensity, List<Kernel> kernels) {
        Numbers.range("threshold", threshold, 0, 0.99);
        Numbers.range("intensity", intensity, 0, MAX_GAIN);
        return image -> Blurs.bloom(image, threshold, intensity, kernels);
    }
}
