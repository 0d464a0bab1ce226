package dev.termgfx.imaging.color;

import dev.termgfx.imaging.internal.Levels;

/** The scale on which colours are mixed. Both run from 0 to 255. */
enum Light {
    /** The stored sRGB levels. */
    ENCODED,

    /** Levels that are proportional to the light given off. */
    LINEAR;

    private static final int STEPS_PER_LEVEL = 16;

    float of(int level) {
        return this == ENCODED ? level : Tables.TO_LINEAR[level];
    }

    /** Returns the stored level for a value, which may lie outside the scale. */
    int level(float value) {
        if (this == ENCODED) {
            return Levels.clamp((int) (value + 0.5f));
        }
        return Tables.TO_LEVEL[Math.max(0, Math.min(255 * STEPS_PER_LEVEL, (int) (value * STEPS_PER_LEVEL + 0.5f)))]
                & 0xFF;
    }

    /** The transfer function of IEC 61966-2-1, both ways. */
    private static final class Tables {
        static final float[] TO_LINEAR = new float[256];
        static final byte[] TO_LEVEL = new byte[255 * STEPS_PER_LEVEL + 1];

        static {
            for (int level = 0; level < TO_LINEAR.length; level++) {
                double v = level / 255.0;
                TO_LINEAR[level] =
                        (float) (255 * (v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4)));
            }
            for (int step = 0; step < TO_LEVEL.length; step++) {
                double v = step / (TO_LEVEL.length - 1.0);
                TO_LEVEL[step] = (byte) Levels.round(
                        255 * (v <= 0.0031308 ? v * 12.92 : 1.055 * StrictMath.pow(v, 1 / 2.4) - 0.055));
            }
        }
    }
}
