package dev.termgfx.conformance.kitty;

import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int between(int min, int max) {
        return random.nextInt(min, Math.max(min, max) + 1);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns {@code ,key=value} in that percentage of cases, and else nothing. */
    String maybe(int percent, char key, Object value) {
        return chance(percent) ? "," + key + "=" + value : "";
    }
}
