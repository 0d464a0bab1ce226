package dev.termgfx.detect;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Detection for a program that owns its input: it gives bytes to send and takes the bytes that arrive, and does no I/O.
 * {@link Detector#begin} makes one. With the terminal in raw mode, until {@link #isDone()}: send what {@link #poll()}
 * returns, wait for input for at most {@link #timeLeft()}, and {@link #feed} what came. Then call {@link #finish()}.
 *
 * <p>Not thread-safe.
 */
public final class Exchange {
    /** At this much other input the exchange stops reading, so that memory is bounded and nothing is dropped. */
    static final int MAX_OTHER_BYTES = 1 << 20;

    private enum Stage {
        NEW,
        FIRST_ROUND,
        SECOND_ROUND,
        DONE
    }

    private final Evidence evidence;
    private final Transcript transcript;
    private final Queries queries;
    private final ReplySplitter splitter = new ReplySplitter();
    private final LongSupplier clock;
    private final long deadline;
    private Stage stage = Stage.NEW;
    private Round round = new Round(0, 0, 0);
    private long origin;
    private boolean secondRoundSent;
    private boolean repeats;

    Exchange(Evidence evidence, Host host, Duration deadline, LongSupplier clock) {
        this.evidence = evidence;
        this.transcript = new Transcript(evidence, deadline, host);
        this.queries = new Queries(evidence, transcript);
        this.deadline = deadline.toNanos();
        this.clock = clock;
        if (evidence.obstacle.isEmpty() && evidence.environment.isDumb()) {
            evidence.obstacle = "TERM is dumb, so the terminal was not asked.";
        }
        if (!evidence.obstacle.isEmpty()) {
            stage = Stage.DONE;
        }
    }

    /** Moves on as far as the replies and the time allow, and returns the bytes to send now, often none. */
    public byte[] poll() {
        String output = "";
        if (stage == Stage.NEW) {
            output = beginFirstRound();
        } else if (stage != Stage.DONE && now() >= round.end()) {
            output = stage == Stage.FIRST_ROUND && round.isAnswered() ? beginSecondRound() : "";
            stage = output.isEmpty() ? Stage.DONE : Stage.SECOND_ROUND;
        }
        if (!output.isEmpty()) {
            transcript.sent(round.start, output);
        }
        return output.getBytes(StandardCharsets.US_ASCII);
    }

    /** Returns the longest time to wait for input before the next {@link #poll()}. */
    public Duration timeLeft() {
        return stage == Stage.NEW || stage == Stage.DONE
                ? Duration.ZERO
                : Duration.ofNanos(Math.max(0, round.end() - now()));
    }

    /** Returns whether there is nothing more to send or to wait for. */
    public boolean isDone() {
        return stage == Stage.DONE;
    }

    /** Takes in whatever came from the terminal, replies and keys alike, split anywhere. */
    public void feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        long now = stage == Stage.NEW ? 0 : now();
        for (int i = 0; i < length; i++) {
            splitter.accept(bytes[offset + i]);
        }
        for (String reply : splitter.takeReplies()) {
            transcript.received(now, reply);
            take(reply, now);
        }
        if (length > 0 && splitter.isInSequence()) {
            round.hear(now);
        }
        if (splitter.otherLength() >= MAX_OTHER_BYTES) {
            stage = Stage.DONE;
        }
    }

    /** Ends the exchange, early if need be, and returns what it has found. Call it once. */
    public Detection finish() {
        stage = Stage.DONE;
        evidence.secondRoundAnswered = secondRoundSent && round.isAnswered();
        for (KittyProbe probe : KittyProbe.values()) {
            if (evidence.probesSent.contains(probe) && transcript.wasTaken(probe)) {
                evidence.offersTaken.add(probe);
            }
        }
        splitter.releaseKey();
        boolean repliesOutstanding = evidence.asked && !round.isAnswered();
        return new Detection(
                evidence.conclude(),
                splitter.takeOther(),
                transcript.toRecording(),
                repliesOutstanding ? splitter.unfinished() : null);
    }

    /** Takes out the other input so far, without the start of a sequence that may yet be a reply. */
    byte[] takeOtherInput() {
        splitter.releaseKey();
        return splitter.takeOther();
    }

    private long now() {
        return clock.getAsLong() - origin;
    }

    /** The first round may take most of the time, because a silent terminal gets no second. */
    private String beginFirstRound() {
        origin = clock.getAsLong();
        stage = Stage.FIRST_ROUND;
        evidence.asked = true;
        round = new Round(0, 0, deadline / 10 * 7);
        if (queries.asksOnlyDa1()) {
            round.herald();
        }
        return queries.first();
    }

    /** A round that cannot end in time is not begun: its replies would reach the shell. */
    private String beginSecondRound() {
        long roundTrip = round.lastHeard();
        if (now() + roundTrip + roundTrip / 8 > deadline) {
            return "";
        }
        String output = queries.second();
        if (!output.isEmpty()) {
            boolean irregular = round.isIrregular();
            long start = now();
            // tmux answered the first round itself, so the link to the terminal beyond it may be much slower.
            round = new Round(start, start + roundTrip * 3 / 2, Math.min(deadline, start + roundTrip + deadline / 2));
            secondRoundSent = true;
            if (irregular) {
                round.markIrregular();
            }
        }
        return output;
    }

    private void take(String reply, long now) {
        Replies replies = evidence.wrappers > 0 ? evidence.far : evidence.near;
        boolean identifies = Replies.isDa2(reply) || Replies.isVersion(reply);
        repeats |= identifies && !(Replies.isDa2(reply) ? replies.da2 : replies.nameAndVersion).isEmpty();
        round.hear(now);
        if (repeats || (secondRoundSent && evidence.wrappers == 0 && (identifies || reply.endsWith("t")))) {
            round.markIrregular();
        }
        if (Replies.isDa1(reply)) {
            if (isCopyOfFirstSentinel(reply)) {
                return;
            }
            if (!round.isAnswered() && isKnownReplyMissing(replies)) {
                round.markIrregular();
            }
            round.sentinel();
        } else if (secondRoundSent ? reply.equals(Replies.STATUS_OK) : Replies.isDa2(reply)) {
            round.herald();
        }
        replies.add(reply);
    }

    /** Where the next step hangs on a reply that this terminal is known to give, it is worth a moment's wait. */
    private boolean isKnownReplyMissing(Replies replies) {
        Fact<Program> program = Identities.fromReplies(replies);
        if (!secondRoundSent) {
            return program != null && program.value().is(Program.TMUX) && replies.nameAndVersion.isEmpty();
        }
        return evidence.probesSent.contains(KittyProbe.DIRECT)
                && !replies.kitty.containsKey(KittyProbe.DIRECT.id)
                && TerminalTable.traits(program).has("kitty");
    }

    private boolean isCopyOfFirstSentinel(String reply) {
        boolean same = reply.equals("[?" + evidence.near.da1 + "c");
        return secondRoundSent && same && !round.isHeralded() && (repeats || evidence.wrappers > 0);
    }
}
