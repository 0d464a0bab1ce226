package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.internal.ColorSet;
import java.util.function.BiFunction;

/** Ways to choose a palette, beside {@link Quantizer#adaptive()}, which is usually the most faithful. Thread-safe. */
public final class Quantizers {
    private Quantizers() {}

    /** Returns Heckbert's median cut, which gives each colour about the same number of pixels. */
    public static Quantizer medianCut() {
        return (image, maxColors) -> fit(image, maxColors, MedianCut::colors);
    }

    /** Returns the octree of Gervautz and Purgathofer, which keeps small areas of a distinct colour. */
    public static Quantizer octree() {
        return (image, maxColors) -> fit(image, maxColors, Octree::colors);
    }

    /** Returns the largest even grid of colours that fits, whatever the picture; below 8 colours, greys. */
    public static Quantizer uniform() {
        return (image, maxColors) -> {
            int most = Math.min(Checks.positive("maxColors", maxColors), Palette.MAX_SIZE);
            if (most > 1 && most < 8) {
                return Palettes.grays(most);
            }
            int side = (int) Math.cbrt(most + 0.5);
            int greens = side * (side + 1) * side <= most ? side + 1 : side;
            return Palettes.uniform((side + 1) * greens * side <= most ? side + 1 : side, greens, side);
        };
    }

    /** A picture whose colours fit keeps them exactly. */
    private static Palette fit(Raster image, int maxColors, BiFunction<int[], Integer, int[]> method) {
        int most = Math.min(Checks.positive("maxColors", maxColors), Palette.MAX_SIZE);
        int[] pixels = Pixels.of(image);
        if (new ColorSet(most).addVisible(pixels)) {
            return Quantizer.adaptive().palette(image, most);
        }
        int colors = Math.min(most, KMeans.MAX_CENTERS);
        return Palette.ofRgb(method.apply(PixelSample.of(pixels, colors), colors));
    }
}
