package dev.termgfx.display.art;

import dev.termgfx.core.CellColor;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.color.Dither;
import dev.termgfx.imaging.color.Palette;
import java.util.stream.IntStream;

/** A range of the terminal's palette, taken to have xterm's default colours. */
final class AnsiColors {
    private static final int[] FIRST_16 = {
        0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
        0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF
    };
    private static final int CUBE_START = 16;
    private static final int GRAYS_START = 232;

    private final int first;
    private final Palette palette;

    private AnsiColors(int first, int end) {
        this.first = first;
        palette = Palette.ofRgb(IntStream.range(first, end).map(AnsiColors::rgb).toArray());
    }

    static AnsiColors of16() {
        return new AnsiColors(0, CUBE_START);
    }

    /** Leaves out the first 16, which every colour theme changes. */
    static AnsiColors of256() {
        return new AnsiColors(CUBE_START, 256);
    }

    static int rgb(int index) {
        if (index < CUBE_START) {
            return FIRST_16[index];
        }
        if (index >= GRAYS_START) {
            return (8 + 10 * (index - GRAYS_START)) * 0x010101;
        }
        int cube = index - CUBE_START;
        return (cubeLevel(cube / 36) << 16) | (cubeLevel(cube / 6 % 6) << 8) | cubeLevel(cube % 6);
    }

    private static int cubeLevel(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    Raster dither(Raster image, Dither dither) {
        return dither.apply(image, palette).toRaster();
    }

    CellColor nearest(int rgb) {
        return new CellColor.Indexed(first + palette.nearest(Rgba.ofRgb(rgb & 0xFFFFFF)));
    }
}
