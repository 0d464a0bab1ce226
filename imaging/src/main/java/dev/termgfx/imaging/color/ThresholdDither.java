package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import java.util.Arrays;

/** See {@link Dithers#threshold(int)}. The level may lie between two whole ones. */
record ThresholdDither(double level, Mixing mixing) implements AdjustableDither {
    @Override
    public AdjustableDither withStrength(double strength) {
        return new ThresholdDither(level, mixing.withStrength(strength));
    }

    @Override
    public AdjustableDither withLinearLight() {
        return new ThresholdDither(level, mixing.withLinearLight());
    }

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        float offset = (float) (0.5 - level / 255);
        return new OffsetEngine(image, palette, mixing).shift((x, y, offsets) -> Arrays.fill(offsets, offset));
    }
}
