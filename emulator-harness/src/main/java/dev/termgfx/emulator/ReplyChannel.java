package dev.termgfx.emulator;

import dev.termgfx.core.internal.Checks;
import java.time.Duration;

/**
 * The way from the terminal back to the program: prompt, slow, in pieces or silent. Its times pass on the emulator's
 * clock, so a slow channel makes no test slow. Immutable and thread-safe.
 */
public final class ReplyChannel {
    /** Every reply can be read at once and whole. */
    public static final ReplyChannel IMMEDIATE = new ReplyChannel(0, Integer.MAX_VALUE, 0);

    /** No reply ever arrives. */
    public static final ReplyChannel SILENT = new ReplyChannel(0, 0, 0);

    private static final Duration LONGEST = Duration.ofDays(1);

    final long delayNanos;
    final int pieceBytes;
    final long gapNanos;

    private ReplyChannel(long delayNanos, int pieceBytes, long gapNanos) {
        this.delayNanos = delayNanos;
        this.pieceBytes = pieceBytes;
        this.gapNanos = gapNanos;
    }

    /** Returns a channel on which each reply arrives this long after its query, as over a slow link. */
    public static ReplyChannel slow(Duration delay) {
        return IMMEDIATE.withDelay(delay);
    }

    /** Returns a channel on which a read gives at most this many bytes, and the next piece follows after the gap. */
    public static ReplyChannel split(int pieceBytes, Duration gap) {
        return new ReplyChannel(0, Checks.positive("pieceBytes", pieceBytes), nanos("gap", gap));
    }

    /** Returns this channel with each reply arriving this long after its query. */
    public ReplyChannel withDelay(Duration delay) {
        return new ReplyChannel(nanos("delay", delay), pieceBytes, gapNanos);
    }

    boolean isSilent() {
        return pieceBytes == 0;
    }

    private static long nanos(String field, Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(field + " must be from zero to a day, but is " + time);
        }
        return time.toNanos();
    }

    @Override
    public String toString() {
        String pieces =
                pieceBytes == Integer.MAX_VALUE ? "" : ", " + pieceBytes + " bytes every " + Duration.ofNanos(gapNanos);
        return isSilent() ? "silent" : "delay " + Duration.ofNanos(delayNanos) + pieces;
    }
}
