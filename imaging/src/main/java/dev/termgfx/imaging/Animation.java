package dev.termgfx.imaging;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Checks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Frames of one size, each shown for a time of its own. A frame is made when it is asked for and is not kept, so the
 * length of an animation costs no memory. Asking in order is fastest. Immutable and thread-safe.
 */
public final class Animation {
    /** The play count of an animation that never stops. */
    public static final int FOREVER = 0;

    private static final Duration STILL_DURATION = Duration.ofMillis(100);

    /** Makes the frames of an animation. Implementations must be thread-safe. */
    @FunctionalInterface
    public interface Frames {
        /** Returns the frame at an index, counted from 0. */
        Raster get(int index) throws ImageException;
    }

    private final PixelSize size;

    /** When each frame starts, and last when the animation ends, in nanoseconds. */
    private final long[] starts;

    private final Frames frames;
    private final int playCount;

    private Animation(PixelSize size, long[] starts, Frames frames, int playCount) {
        this.size = size;
        this.starts = starts;
        this.frames = frames;
        this.playCount = playCount;
    }

    /** Returns a still picture as one frame of a tenth of a second, played once. */
    public static Animation of(Raster still) {
        return of(List.of(still), STILL_DURATION).withPlayCount(1);
    }

    /**
     * Returns frames that are each shown for the same time, played for ever.
     *
     * @throws IllegalArgumentException if there are none, or their sizes differ
     */
    public static Animation of(List<Raster> frames, Duration each) {
        Checks.positive("frame count", frames.size());
        List<Raster> kept = List.copyOf(frames);
        PixelSize size = kept.get(0).size();
        for (Raster frame : kept) {
            checkSize(frame.size(), size);
        }
        return generate(size, Collections.nCopies(kept.size(), each), kept::get);
    }

    /**
     * Returns an animation whose frames a function makes on demand, played for ever.
     *
     * @param durations one for each frame, all above zero
     */
    public static Animation generate(PixelSize size, List<Duration> durations, Frames frames) {
        Checks.positive("width", size.width());
        Checks.positive("height", size.height());
        long[] starts = new long[Checks.positive("frame count", durations.size()) + 1];
        int index = 0;
        for (Duration duration : durations) {
            if (duration.isNegative() || duration.isZero()) {
                throw new IllegalArgumentException("frame " + index + " must last some time, but lasts " + duration);
            }
            starts[index + 1] = Math.addExact(starts[index], duration.toNanos());
            index++;
        }
        return new Animation(size, starts, frames, FOREVER);
    }

    /**
     * Returns one pass of each animation in turn, played for ever.
     *
     * @throws IllegalArgumentException if there are none, or their sizes differ
     */
    public static Animation concat(List<Animation> parts) {
        Checks.positive("animation count", parts.size());
        List<Duration> durations = new ArrayList<>();
        NavigableMap<Integer, Animation> byFirstFrame = new TreeMap<>();
        for (Animation part : parts) {
            checkSize(part.size, parts.get(0).size);
            byFirstFrame.put(durations.size(), part);
            durations.addAll(part.durations());
        }
        return generate(parts.get(0).size, durations, index -> {
            Map.Entry<Integer, Animation> part = Objects.requireNonNull(byFirstFrame.floorEntry(index));
            return part.getValue().frame(index - part.getKey());
        });
    }

    /** Returns the size of every frame. */
    public PixelSize size() {
        return size;
    }

    /** Returns the number of frames, at least 1. */
    public int frameCount() {
        return starts.length - 1;
    }

    /**
     * Returns a whole frame, as it is seen.
     *
     * @throws ImageException if the frame comes from a file that is damaged there
     */
    public Raster frame(int index) throws ImageException {
        Raster frame = frames.get(Objects.checkIndex(index, frameCount()));
        checkSize(frame.size(), size);
        return frame;
    }

    /** Returns the index of the frame that is seen at a time in the first pass: before it 0, after it the last. */
    public int indexAt(Duration time) {
        if (time.compareTo(duration()) >= 0) {
            return frameCount() - 1;
        }
        int found = time.isNegative() ? 0 : Arrays.binarySearch(starts, time.toNanos());
        return found >= 0 ? found : -found - 2;
    }

    /** Returns when a frame appears, from the start of a pass. */
    public Duration start(int index) {
        return Duration.ofNanos(starts[Objects.checkIndex(index, frameCount())]);
    }

    /** Returns how long a frame is shown. */
    public Duration duration(int index) {
        return Duration.ofNanos(starts[Objects.checkIndex(index, frameCount()) + 1] - starts[index]);
    }

    /** Returns how long one pass takes. */
    public Duration duration() {
        return Duration.ofNanos(starts[frameCount()]);
    }

    /** Returns how long each frame is shown. */
    public List<Duration> durations() {
        return IntStream.range(0, frameCount()).mapToObj(this::duration).toList();
    }

    /** Returns how many passes are played, or {@link #FOREVER}. */
    public int playCount() {
        return playCount;
    }

    /** Returns this animation with another number of passes, or {@link #FOREVER}. */
    public Animation withPlayCount(int playCount) {
        return new Animation(size, starts, frames, Checks.notNegative("playCount", playCount));
    }

    /** Returns an animation with this one's timing and other frames. */
    public Animation withFrames(PixelSize size, Frames frames) {
        return generate(size, durations(), frames).withPlayCount(playCount);
    }

    /** Returns this animation with each frame changed, on demand, by a function that keeps its size. */
    public Animation map(UnaryOperator<Raster> change) {
        return map(size, change);
    }

    /** Returns this animation with each frame changed, on demand, by a function that gives it a new size. */
    public Animation map(PixelSize newSize, UnaryOperator<Raster> change) {
        return withFrames(newSize, index -> change.apply(frame(index)));
    }

    @Override
    public String toString() {
        return "Animation[" + size + ", " + frameCount() + " frames, "
                + duration().toMillis() + " ms]";
    }

    private static void checkSize(PixelSize found, PixelSize expected) {
        if (!found.equals(expected)) {
            throw new IllegalArgumentException("every frame must be " + expected + ", but one is " + found);
        }
    }
}
