package dev.termgfx.imaging.filter;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Animation;
import java.time.Duration;
import java.util.Collections;

/** Colours each pixel by its place, the time and a source picture. Implementations must be thread-safe. */
@FunctionalInterface
public interface Shader {
    /** Returns one pixel as {@code 0xAARRGGBB}, at a time in seconds. */
    int argb(int x, int y, double seconds, Raster source);

    /** Returns this shader stopped at one time. */
    default Filter at(Duration time) {
        double seconds = Times.seconds(time);
        return source -> Raster.generate(source.width(), source.height(), (x, y) -> argb(x, y, seconds, source));
    }

    /** Shades each frame of an animation at the time when it appears. */
    default Animation animate(Animation source) {
        return source.withFrames(source.size(), index -> at(source.start(index)).apply(source.frame(index)));
    }

    /** Makes an animation from a still picture, with this many frames that are each shown for the same time. */
    default Animation animate(Raster source, int frameCount, Duration each) {
        return animate(Animation.of(Collections.nCopies(frameCount, source), each));
    }
}
