package dev.termgfx.detect;

import dev.termgfx.core.WindowSize;
import dev.termgfx.detect.Recording.Entry;
import dev.termgfx.detect.TerminalTable.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes down an exchange as it goes, with what the host answered. Keys are left out: they may be a password. */
final class Transcript implements Host {
    /** A terminal that answers without end does not fill the memory. */
    private static final int MAX_ENTRIES = 1000;

    private final List<Entry> entries = new ArrayList<>();
    private final Host host;

    Transcript(Evidence evidence, Duration deadline, Host host) {
        this.host = host;
        WindowSize size = evidence.size;
        add(Entry.DEADLINE, Long.toString(deadline.toNanos() / 1000), "");
        add(Entry.SIZE, size.grid().toString(), size.pixels().toString());
        for (String name : variableNames()) {
            if (evidence.environment.has(name)) {
                add(Entry.VARIABLE, name, evidence.environment.get(name));
            }
        }
        note(Entry.OBSTACLE, evidence.obstacle);
    }

    private static Set<String> variableNames() {
        var names = new TreeSet<>(Environment.NAMES);
        for (Row row : TerminalTable.ROWS) {
            for (String[] sign : row.variables()) {
                names.add(sign[0]);
            }
        }
        return names;
    }

    void sent(long nanos, String queries) {
        add(Entry.SENT, Long.toString(nanos / 1000), queries);
    }

    void received(long nanos, String reply) {
        if (entries.size() < MAX_ENTRIES) {
            add(Entry.RECEIVED, Long.toString(nanos / 1000), "\033" + reply + (reply.startsWith("[") ? "" : "\033\\"));
        }
    }

    @Override
    public String askTmux() {
        return note(Entry.TMUX, host.askTmux());
    }

    @Override
    public String offer(KittyProbe probe) {
        return note(Entry.OFFERED + probe.id, host.offer(probe));
    }

    @Override
    public boolean wasTaken(KittyProbe probe) {
        return !note(Entry.TAKEN + probe.id, host.wasTaken(probe) ? "yes" : "").isEmpty();
    }

    Recording toRecording() {
        return new Recording(entries);
    }

    private String note(String subject, String answer) {
        if (!answer.isEmpty()) {
            add(Entry.HOST, subject, answer);
        }
        return answer;
    }

    private void add(String kind, String key, String text) {
        entries.add(new Entry(kind, key, text));
    }
}
