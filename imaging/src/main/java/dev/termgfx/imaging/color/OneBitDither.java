package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import java.util.Comparator;
import java.util.stream.IntStream;

/** See {@link Dithers#oneBit()}. */
record OneBitDither(Mixing mixing) implements AdjustableDither {
    /** How far from black or white a level still counts as ink or paper. */
    private static final int NEAR = 40;

    /** So few middle tones between ink and paper are the smoothed edge of a stroke, and no area to be dithered. */
    private static final int EDGE_WIDTH = 3;

    @Override
    public AdjustableDither withStrength(double strength) {
        return new OneBitDither(mixing.withStrength(strength));
    }

    @Override
    public AdjustableDither withLinearLight() {
        return new OneBitDither(mixing.withLinearLight());
    }

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        int[] pixels = image.toArgb();
        for (int row = 0; row < pixels.length; row += image.width()) {
            sharpenLine(pixels, row, row + image.width());
        }
        Raster sharpened = Raster.wrap(image.width(), image.height(), pixels);
        var engine = new DiffusionEngine(sharpened, Palettes.grays(2), DiffusionMatrix.named("FloydSteinberg"), mixing);
        engine.diffuse(image.bounds(), image.bounds(), y -> y % 2 == 0);
        int[] byLight = IntStream.range(0, palette.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> Luminance.BT709.of(palette.argb(index))))
                .mapToInt(Integer::intValue)
                .toArray();
        char[] indices = engine.indices();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (char) byLight[indices[i] * (byLight.length - 1)];
        }
        return IndexedRaster.wrap(image.width(), image.height(), palette, indices)
                .withAlphaOf(image);
    }

    /** Thresholds ink, paper and edges, and makes them transparent, which keeps all error away from them. */
    private static void sharpenLine(int[] pixels, int from, int to) {
        int middleStart = from;
        for (int i = from; i < to; i++) {
            if (Math.abs(Luminance.BT709.of(pixels[i]) - 127.5) >= 127.5 - NEAR) {
                boolean endsEdge = middleStart > from && i - middleStart <= EDGE_WIDTH;
                for (int sharp = endsEdge ? middleStart : i; sharp <= i; sharp++) {
                    pixels[sharp] = Luminance.BT709.of(pixels[sharp]) > 127.5 ? 0xFFFFFF : 0;
                }
                middleStart = i + 1;
            }
        }
    }
}
