package dev.termgfx.display;

import dev.termgfx.core.Raster;
import java.time.Duration;

/**
 * One frame of a {@link FrameSource}. Immutable and thread-safe.
 *
 * @param raster the whole frame
 * @param duration how long it is shown; zero to show the next as soon as it comes, as for a camera
 */
public record Frame(Raster raster, Duration duration) {
    public Frame {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("duration must not be negative, but is " + duration);
        }
    }
}
