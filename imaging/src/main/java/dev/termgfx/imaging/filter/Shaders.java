package dev.termgfx.imaging.filter;

import dev.termgfx.imaging.internal.Numbers;

/** The built-in shaders. Beyond the edge of the source, they repeat the edge. Thread-safe. */
public final class Shaders {
    private static final int WHITE_NOISE_CHANGES_PER_SECOND = 60;

    private Shaders() {}

    /** Returns a shader that turns the hue by so many degrees a second. */
    public static Shader hueCycle(double degreesPerSecond) {
        Numbers.range("degrees", degreesPerSecond, -1e6, 1e6);
        return (x, y, seconds, source) -> Colors.rotateHue(source.argb(x, y), degreesPerSecond * seconds);
    }

    /** Returns a shader that takes each pixel from a random place up to so many pixels away, like frosted glass. */
    public static Shader whiteNoiseDisplacement(double pixels, long seed) {
        Filters.checkLength("pixels", pixels, 0);
        return (x, y, seconds, source) -> {
            int layer = 2 * (int) (seconds * WHITE_NOISE_CHANGES_PER_SECOND);
            double across = 2 * Numbers.noise(seed, x, y, layer) - 1;
            double down = 2 * Numbers.noise(seed, x, y, layer + 1) - 1;
            return Colors.sample(source, x + pixels * across, y + pixels * down);
        };
    }

    /**
     * Returns a shader that bends the picture by smooth simplex noise, like water. The waves change about once a second.
     *
     * @param pixels the farthest that a pixel moves
     * @param wavelength the size of the waves, in pixels
     */
    public static Shader simplexDisplacement(double pixels, double wavelength, long seed) {
        Filters.checkLength("pixels", pixels, 0);
        Filters.checkLength("wavelength", wavelength, 1);
        return (x, y, seconds, source) -> {
            double across = SimplexNoise.at(2 * seed, x / wavelength, y / wavelength, seconds);
            double down = SimplexNoise.at(2 * seed + 1, x / wavelength, y / wavelength, seconds);
            return Colors.sample(source, x + pixels * across, y + pixels * down);
        };
    }
}
