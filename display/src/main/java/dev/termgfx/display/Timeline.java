package dev.termgfx.display;

import dev.termgfx.imaging.Animation;
import java.io.IOException;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Which frame of a reel is due. Frames whose time has passed are skipped, so a slow terminal never lags. */
final class Timeline {
    /** A source that cannot be skipped through faster than this is picked up where it is. */
    private static final long MAX_CATCH_UP_NANOS = 250_000_000;

    final Reel reel;
    private final LongSupplier clock;
    private int playCount;
    private int playsDone;
    private @Nullable Duration frameDuration;
    private long frameEnd;
    private boolean paused;
    private boolean ended;

    Timeline(Reel reel, LongSupplier clock) {
        this.reel = reel;
        this.clock = clock;
        playCount = reel.animation().map(Animation::playCount).orElse(1);
    }

    /** Gives the current frame its whole time, from now. */
    void restartFrame() {
        frameEnd = clock.getAsLong() + currentDuration().toNanos();
    }

    void catchUp() throws IOException {
        long began = clock.getAsLong();
        for (long now = began; isRunning() && now - frameEnd >= 0; ) {
            ended = !step();
            long asked = now;
            now = clock.getAsLong();
            long duration = currentDuration().toNanos();
            // Skipping gains nothing on a source that takes as long to give a frame as the frame lasts.
            if (now - asked >= duration || now - began > MAX_CATCH_UP_NANOS) {
                frameEnd = Math.max(now - frameEnd, duration) + frameEnd;
                return;
            }
            frameEnd += duration;
        }
    }

    Duration untilNextFrame() {
        return Duration.ofNanos(Math.max(0, frameEnd - clock.getAsLong()));
    }

    boolean isRunning() {
        return !paused && !ended;
    }

    boolean hasEnded() {
        return ended;
    }

    void pause() {
        paused = true;
    }

    void resume() {
        paused = false;
    }

    /** After the end, this starts the count of plays again. */
    void seek(int index) {
        reel.seek(index);
        playsDone = ended ? 0 : playsDone;
        ended = false;
    }

    /** Counts from the play that is under way. */
    void setPlayCount(int count) {
        playCount = count;
        playsDone = 0;
    }

    /** The plays still to finish, this one included, or {@link Animation#FOREVER}. */
    int playsLeft() {
        return playCount == Animation.FOREVER ? Animation.FOREVER : Math.max(1, playCount - playsDone);
    }

    void setFrameDuration(Duration duration) {
        frameDuration = duration;
    }

    @Nullable
    Duration frameDuration() {
        return frameDuration;
    }

    private Duration currentDuration() {
        return frameDuration == null ? reel.duration() : frameDuration;
    }

    private boolean step() throws IOException {
        if (reel.step()) {
            return true;
        }
        if (reel.animation().isEmpty() || playsLeft() == 1) {
            return false;
        }
        playsDone++;
        reel.seek(0);
        return true;
    }
}
