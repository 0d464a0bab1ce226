package dev.termgfx.emulator.internal.render;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The colour of faint text: two fifths of the light of the ink and three of the paper, as kitty draws it. */
final class Faint {
    private static final double INK_SHARE = 0.4;

    /** The light of each sRGB level. StrictMath gives the same on every machine. */
    private static final double[] LIGHT = IntStream.range(0, 256)
            .mapToDouble(
                    level -> level <= 10 ? level / 255.0 / 12.92 : StrictMath.pow((level / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();

    private Faint() {}

    static int color(int ink, int paper) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            double light = INK_SHARE * LIGHT[(ink >> shift) & 0xFF] + (1 - INK_SHARE) * LIGHT[(paper >> shift) & 0xFF];
            mixed |= nearestLevel(light) << shift;
        }
        return mixed;
    }

    private static int nearestLevel(double light) {
        int found = Arrays.binarySearch(LIGHT, light);
        int above = Math.min(255, found >= 0 ? found : -found - 1);
        return above > 0 && light - LIGHT[above - 1] < LIGHT[above] - light ? above - 1 : above;
    }
}
