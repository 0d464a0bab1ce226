package dev.termgfx.detect;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.WindowSize;
import dev.termgfx.detect.Recording.Entry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Plays the terminal's and the host's part of a recording to a new exchange. */
final class Replay implements Host {
    private static final int MAX_MICROS_DIGITS = 12;

    private final List<Entry> entries;
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> notes = new HashMap<>();
    private WindowSize size = Evidence.NO_SIZE;
    private Duration deadline = Detector.DEFAULT_DEADLINE;

    /** A clock that stands still until it is set. */
    static final class Clock implements LongSupplier {
        private long nanos;

        @Override
        public long getAsLong() {
            return nanos;
        }
    }

    Replay(List<Entry> entries) {
        this.entries = entries;
        for (Entry entry : entries) {
            switch (entry.kind()) {
                case Entry.DEADLINE -> deadline = Duration.ofNanos(nanos(entry));
                case Entry.SIZE -> size = size(entry);
                case Entry.VARIABLE -> variables.put(entry.key(), entry.text());
                case Entry.HOST -> notes.put(entry.key(), entry.text());
                default -> {}
            }
        }
    }

    static boolean understands(Entry entry) {
        return switch (entry.kind()) {
            case Entry.DEADLINE, Entry.SENT, Entry.RECEIVED ->
                entry.key().length() <= MAX_MICROS_DIGITS && nanos(entry) >= 0;
            case Entry.SIZE -> Numbers.size(entry.key()) != null && Numbers.size(entry.text()) != null;
            case Entry.VARIABLE, Entry.HOST -> true;
            default -> false;
        };
    }

    private static long nanos(Entry entry) {
        return Long.parseLong(entry.key()) * 1000;
    }

    private static WindowSize size(Entry entry) {
        PixelSize cells = Numbers.size(entry.key());
        PixelSize pixels = Numbers.size(entry.text());
        return cells == null || pixels == null
                ? Evidence.NO_SIZE
                : new WindowSize(new GridSize(cells.width(), cells.height()), pixels);
    }

    /** The exchange moves on where the recorded one sent queries, so each reply falls in the round that it had. */
    Capabilities run() {
        var evidence = new Evidence(new Environment(variables), size);
        evidence.obstacle = note(Entry.OBSTACLE);
        var clock = new Clock();
        var exchange = new Exchange(evidence, this, deadline, clock);
        for (Entry entry : entries) {
            if (entry.kind().equals(Entry.SENT)) {
                clock.nanos = nanos(entry);
                clock.nanos += exchange.timeLeft().toNanos();
                exchange.poll();
            } else if (entry.kind().equals(Entry.RECEIVED)) {
                clock.nanos = nanos(entry);
                byte[] reply = entry.text().getBytes(StandardCharsets.ISO_8859_1);
                exchange.feed(reply, 0, reply.length);
            }
        }
        return exchange.finish().capabilities();
    }

    private String note(String subject) {
        return notes.getOrDefault(subject, "");
    }

    @Override
    public String askTmux() {
        return note(Entry.TMUX);
    }

    @Override
    public String offer(KittyProbe probe) {
        return note(Entry.OFFERED + probe.id);
    }

    @Override
    public boolean wasTaken(KittyProbe probe) {
        return !note(Entry.TAKEN + probe.id).isEmpty();
    }
}
