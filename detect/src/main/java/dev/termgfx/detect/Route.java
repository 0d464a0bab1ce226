package dev.termgfx.detect;

import dev.termgfx.core.Passthrough;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The multiplexers between the program and the terminal, and the terminal at the end, as far as the evidence goes. */
final class Route {
    /** Nearest first. */
    final List<Fact<Program>> multiplexers = new ArrayList<>();

    final @Nullable Fact<Program> terminal;

    /** The replies of the program that decides what can be drawn: the terminal, or a multiplexer other than tmux. */
    final Replies replies;

    /** That program's traits. */
    final Traits traits;

    private final Evidence evidence;

    Route(Evidence evidence) {
        this.evidence = evidence;
        Fact<Program> nearest = nearestMultiplexer();
        if (nearest == null) {
            terminal = Identities.of(evidence.near, evidence.environment);
        } else {
            multiplexers.add(nearest);
            terminal = nearest.value().is(Program.TMUX) ? beyondTmux() : inherited();
        }
        replies = isThroughTmux() ? evidence.far : evidence.near;
        Fact<Program> blocking = otherThanTmux();
        traits = TerminalTable.traits(blocking == null ? terminal : blocking);
    }

    private @Nullable Fact<Program> nearestMultiplexer() {
        Fact<Program> named = Identities.fromReplies(evidence.near);
        if (named != null) {
            return named.value().isMultiplexer() ? named : null;
        }
        // tmux and screen claim to be a VT100, and zellij names itself.
        return evidence.near.hasAnsiLevel() ? null : evidence.environment.multiplexer();
    }

    private @Nullable Fact<Program> beyondTmux() {
        TmuxClient client = evidence.tmux;
        Fact<Program> reported = client == null ? null : client.terminal();
        boolean nested = reported != null && reported.value().isMultiplexer();
        if (reported != null && nested) {
            multiplexers.add(reported);
        }
        Environment hints = client == null || nested ? evidence.environment : client.environment;
        Fact<Program> outer = Identities.of(evidence.far, hints);
        if (outer != null && outer.value().isMultiplexer()) {
            multiplexers.add(outer);
            return inherited();
        }
        return reported == null || nested || (outer != null && outer.source() == Source.REPLY) ? outer : reported;
    }

    private @Nullable Fact<Program> inherited() {
        return Identities.of(new Replies(), evidence.environment);
    }

    boolean isThroughTmux() {
        return !multiplexers.isEmpty() && multiplexers.get(0).value().is(Program.TMUX);
    }

    /** Returns the nearest multiplexer that does not let sequences through as tmux does. */
    @Nullable
    Fact<Program> otherThanTmux() {
        for (Fact<Program> multiplexer : multiplexers) {
            if (!multiplexer.value().is(Program.TMUX)) {
                return multiplexer;
            }
        }
        return null;
    }

    /** Returns whether sequences in tmux's wrappers reach the terminal. */
    Fact<Support> passthrough() {
        TmuxClient client = evidence.tmux;
        if (client != null && !client.allowsPassthrough) {
            return new Fact<>(Support.NO, Source.REPLY, "tmux's allow-passthrough is off");
        } else if (evidence.far.isAnswered() && evidence.wrappers == multiplexers.size()) {
            return new Fact<>(Support.YES, Source.REPLY, "the terminal answered through tmux");
        } else if (client != null && multiplexers.size() == 1) {
            return new Fact<>(Support.YES, Source.REPLY, "tmux's allow-passthrough is on");
        } else if (evidence.wrappers > 0 && !evidence.far.isAnswered()) {
            return new Fact<>(Support.NO, Source.REPLY, "nothing came back through tmux");
        }
        return new Fact<>(Support.UNKNOWN, Source.GUESS, "tmux may not pass it on");
    }

    void describe(Findings facts) {
        facts.terminal = terminal;
        facts.multiplexers = multiplexers;
        var wrappers = new ArrayList<Passthrough>();
        for (Fact<Program> multiplexer : multiplexers) {
            if (!multiplexer.value().is(Program.ZELLIJ)) {
                wrappers.add(0, multiplexer.value().is(Program.TMUX) ? Passthrough.TMUX : Passthrough.SCREEN);
            }
            limitSequences(facts, TerminalTable.traits(multiplexer));
        }
        facts.passthrough = wrappers;
        limitSequences(facts, TerminalTable.traits(terminal));
    }

    private static void limitSequences(Findings facts, Traits traits) {
        int bytes = Numbers.whole(traits.get("sequence"));
        if (bytes > 0 && (facts.maxSequenceBytes == null || bytes < facts.maxSequenceBytes.value())) {
            facts.maxSequenceBytes = traits.fact(bytes);
        }
    }
}
