package dev.termgfx.imaging.filter;

import dev.termgfx.imaging.internal.Numbers;
import java.time.Duration;

/** Durations as seconds, in which shaders and time maps calculate. */
final class Times {
    private Times() {}

    static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** Returns a moment or length in seconds, if it is from zero to a day. */
    static double checked(String field, Duration duration) {
        return Numbers.range(field + " in seconds", seconds(duration), 0, 86_400);
    }
}
