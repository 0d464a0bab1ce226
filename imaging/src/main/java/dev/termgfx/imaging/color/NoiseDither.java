package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.internal.Numbers;

/**
 * Adds seeded random noise. Its range counts in steps between palette colours; the default, -0.5 to 0.5, keeps the
 * mean. With a palette of greys the range of green holds. Immutable and thread-safe.
 */
public final class NoiseDither implements AdjustableDither {
    private final long seed;

    /** The least and the greatest offset of red, then green, then blue. */
    private final double[] ranges;

    private final Mixing mixing;

    NoiseDither(long seed) {
        this(seed, new double[] {-0.5, 0.5, -0.5, 0.5, -0.5, 0.5}, Mixing.FULL);
    }

    private NoiseDither(long seed, double[] ranges, Mixing mixing) {
        this.seed = seed;
        this.ranges = ranges;
        this.mixing = mixing;
    }

    /** Returns this dither with other random numbers. */
    public NoiseDither withSeed(long seed) {
        return new NoiseDither(seed, ranges, mixing);
    }

    /** Returns this dither with one range for all channels. */
    public NoiseDither withRange(double min, double max) {
        return withRedRange(min, max).withGreenRange(min, max).withBlueRange(min, max);
    }

    /** Returns this dither with another range for red. */
    public NoiseDither withRedRange(double min, double max) {
        return withChannel(0, min, max);
    }

    /** Returns this dither with another range for green. */
    public NoiseDither withGreenRange(double min, double max) {
        return withChannel(1, min, max);
    }

    /** Returns this dither with another range for blue. */
    public NoiseDither withBlueRange(double min, double max) {
        return withChannel(2, min, max);
    }

    @Override
    public NoiseDither withStrength(double strength) {
        return new NoiseDither(seed, ranges, mixing.withStrength(strength));
    }

    @Override
    public NoiseDither withLinearLight() {
        return new NoiseDither(seed, ranges, mixing.withLinearLight());
    }

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        return new OffsetEngine(image, palette, mixing).shift((x, y, offsets) -> {
            for (int channel = 0; channel < offsets.length; channel++) {
                double min = ranges[2 * channel];
                offsets[channel] = (float) (min + (ranges[2 * channel + 1] - min) * Numbers.noise(seed, x, y, channel));
            }
        });
    }

    private NoiseDither withChannel(int channel, double min, double max) {
        double[] changed = ranges.clone();
        changed[2 * channel] = Numbers.range("the least noise", min, -10, 10);
        changed[2 * channel + 1] = Numbers.range("the greatest noise", max, min, 10);
        return new NoiseDither(seed, changed, mixing);
    }
}
