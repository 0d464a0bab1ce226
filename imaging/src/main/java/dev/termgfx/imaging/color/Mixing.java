package dev.termgfx.imaging.color;

import dev.termgfx.imaging.internal.Numbers;

/** The settings that every family of dithers shares. */
record Mixing(double strength, Light light) {
    static final Mixing FULL = new Mixing(1, Light.ENCODED);

    Mixing withStrength(double strength) {
        return new Mixing(Numbers.range("strength", strength, -10, 10), light);
    }

    Mixing withLinearLight() {
        return new Mixing(strength, Light.LINEAR);
    }
}
