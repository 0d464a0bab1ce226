package dev.termgfx.imaging.filter;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.Rasters;
import dev.termgfx.imaging.internal.Levels;
import dev.termgfx.imaging.internal.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An animation that is laid over another, with a position, a scale and an opacity. Immutable and thread-safe. */
public final class Overlay {
    private final Animation top;
    private final PixelPosition position;
    private final double scale;
    private final double opacity;

    private Overlay(Animation top, PixelPosition position, double scale, double opacity) {
        this.top = top;
        this.position = position;
        this.scale = scale;
        this.opacity = opacity;
    }

    /** Returns an overlay in the top left corner, at its own size and opacity. */
    public static Overlay of(Animation top) {
        return new Overlay(top, new PixelPosition(0, 0), 1, 1);
    }

    /** Returns this overlay with its top left corner elsewhere. What lies outside the base is cut off. */
    public Overlay withPosition(PixelPosition position) {
        return new Overlay(top, position, scale, opacity);
    }

    /**
     * Returns this overlay resized by a factor from 0.001 to 1,000.
     *
     * @throws dev.termgfx.core.LimitExceededException if it would have more pixels than the default limit
     */
    public Overlay withScale(double scale) {
        var scaled = new Overlay(top, position, Numbers.range("scale", scale, 0.001, 1000), opacity);
        Limits.defaults().check(Limit.PIXELS, scaled.area().size().area());
        return scaled;
    }

    /** Returns this overlay with its alpha multiplied by a factor from 0 to 1. */
    public Overlay withOpacity(double opacity) {
        return new Overlay(top, position, scale, Numbers.range("opacity", opacity, 0, 1));
    }

    /**
     * Lays this over a base. The result has the base's size, and a frame whenever either of the two changes. It lasts
     * as long as the longer, while the shorter repeats; a still picture has no length of its own.
     */
    public Animation apply(Animation base) {
        boolean topLeads = top.frameCount() > 1
                && (base.frameCount() == 1 || top.duration().compareTo(base.duration()) > 0);
        Animation leader = topLeads ? top : base;
        Duration length = leader.duration();
        List<Duration> starts = Stream.concat(changes(base, length), changes(top, length))
                .distinct()
                .sorted()
                .toList();
        List<Duration> durations = IntStream.range(0, starts.size())
                .mapToObj(i -> (i + 1 < starts.size() ? starts.get(i + 1) : length).minus(starts.get(i)))
                .toList();
        Animation.Frames frames = index -> compose(frameAt(base, starts.get(index)), frameAt(top, starts.get(index)));
        return Animation.generate(base.size(), durations, frames).withPlayCount(leader.playCount());
    }

    private PixelRect area() {
        int width = (int) Math.max(1, Math.rint(top.size().width() * scale));
        int height = (int) Math.max(1, Math.rint(top.size().height() * scale));
        return PixelRect.of(position, new PixelSize(width, height));
    }

    private static Stream<Duration> changes(Animation animation, Duration length) {
        int count = animation.frameCount();
        if (count == 1) {
            return Stream.of(Duration.ZERO);
        }
        Limits.defaults().check(Limit.FRAMES, length.dividedBy(animation.duration()) * count);
        return Stream.iterate(0, i -> i + 1)
                .map(i -> animation.duration().multipliedBy(i / count).plus(animation.start(i % count)))
                .takeWhile(start -> start.compareTo(length) < 0);
    }

    private static Raster frameAt(Animation animation, Duration time) throws ImageException {
        return animation.frame(animation.indexAt(
                Duration.ofNanos(time.toNanos() % animation.duration().toNanos())));
    }

    private Raster compose(Raster base, Raster frame) {
        Raster scaled = Rasters.resize(frame, area().size());
        PixelRect visible = area().intersect(base.bounds());
        int[] pixels = base.toArgb();
        for (int y = visible.y(); y < visible.y() + visible.height(); y++) {
            for (int x = visible.x(); x < visible.x() + visible.width(); x++) {
                int pixel = scaled.argb(x - position.x(), y - position.y());
                int faded = Levels.withAlphaOf(Levels.round((pixel >>> 24) * opacity) << 24, pixel);
                pixels[y * base.width() + x] = Pixels.over(faded, pixels[y * base.width() + x]);
            }
        }
        return Raster.wrap(base.width(), base.height(), pixels);
    }
}
