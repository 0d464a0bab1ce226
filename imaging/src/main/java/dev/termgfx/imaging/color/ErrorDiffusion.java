package dev.termgfx.imaging.color;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import java.util.function.IntPredicate;

/** Hands each pixel's error on to its neighbours, by a {@link DiffusionMatrix}. Immutable and thread-safe. */
public final class ErrorDiffusion implements AdjustableDither {
    private static final int TILE = 32;
    private static final int RUN_UP = 8;

    private final DiffusionMatrix matrix;
    private final Mixing mixing;
    private final boolean serpentine;
    private final boolean still;

    ErrorDiffusion(DiffusionMatrix matrix) {
        this(matrix, Mixing.FULL, /* serpentine= */ false, /* still= */ false);
    }

    private ErrorDiffusion(DiffusionMatrix matrix, Mixing mixing, boolean serpentine, boolean still) {
        this.matrix = matrix;
        this.mixing = mixing;
        this.serpentine = serpentine;
        this.still = still;
    }

    /** Returns this dither running every second row backwards, which breaks up diagonal worms. */
    public ErrorDiffusion withSerpentine() {
        return new ErrorDiffusion(matrix, mixing, /* serpentine= */ true, still);
    }

    /**
     * Returns this dither in a form that stays still between frames. It works in overlapping tiles, so a change in the
     * picture moves no dot more than 40 pixels away, where otherwise it would move all that follow.
     */
    public ErrorDiffusion withStillFrames() {
        return new ErrorDiffusion(matrix, mixing, serpentine, /* still= */ true);
    }

    @Override
    public ErrorDiffusion withStrength(double strength) {
        return new ErrorDiffusion(matrix, mixing.withStrength(strength), serpentine, still);
    }

    @Override
    public ErrorDiffusion withLinearLight() {
        return new ErrorDiffusion(matrix, mixing.withLinearLight(), serpentine, still);
    }

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        var engine = new DiffusionEngine(image, palette, matrix, mixing);
        IntPredicate isReversed = y -> serpentine && y % 2 == 0;
        if (still) {
            for (int y = 0; y < image.height(); y += TILE) {
                for (int x = 0; x < image.width(); x += TILE) {
                    PixelRect tile = new PixelRect(x, y, TILE, TILE).intersect(image.bounds());
                    var window = new PixelRect(x - RUN_UP, y - RUN_UP, TILE + 2 * RUN_UP, tile.height() + RUN_UP);
                    engine.diffuse(window, tile, isReversed);
                }
            }
        } else {
            engine.diffuse(image.bounds(), image.bounds(), isReversed);
        }
        return IndexedRaster.wrap(image.width(), image.height(), palette, engine.indices())
                .withAlphaOf(image);
    }
}
