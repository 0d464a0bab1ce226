package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Checks;
import java.util.Arrays;

/**
 * Lays a {@link ThresholdMatrix} over the picture like tiles. A pixel depends on no other, so nothing shimmers in an
 * animation. Immutable and thread-safe.
 */
public final class OrderedDither implements AdjustableDither {
    private final ThresholdMatrix matrix;
    private final int grain;
    private final Mixing mixing;

    OrderedDither(ThresholdMatrix matrix, int grain, Mixing mixing) {
        this.matrix = matrix;
        this.grain = grain;
        this.mixing = mixing;
    }

    /** Returns this dither with each cell of the matrix covering a square of this many pixels a side. */
    public OrderedDither withGrain(int side) {
        return new OrderedDither(matrix, Checks.positive("grain", side), mixing);
    }

    @Override
    public OrderedDither withStrength(double strength) {
        return new OrderedDither(matrix, grain, mixing.withStrength(strength));
    }

    @Override
    public OrderedDither withLinearLight() {
        return new OrderedDither(matrix, grain, mixing.withLinearLight());
    }

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        return new OffsetEngine(image, palette, mixing).mix((x, y, offsets) -> {
            int rank = matrix.rank(x / grain % matrix.width(), y / grain % matrix.height());
            Arrays.fill(offsets, (Math.min(rank, matrix.levels() - 1) + 0.5f) / matrix.levels() - 0.5f);
        });
    }
}
