package dev.termgfx.conformance.rules.steps;

import dev.termgfx.conformance.rules.Level;
import dev.termgfx.conformance.rules.Protocol;
import dev.termgfx.conformance.rules.Rule;
import dev.termgfx.conformance.rules.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the rules of one feature, which share the start of their ids and their protocol. */
public final class Feature {
    private final String prefix;
    private final Optional<Protocol> protocol;
    private final List<Rule> rules = new ArrayList<>();
    private Source source;

    /** A feature of one protocol. */
    public Feature(String prefix, Protocol protocol, Source source) {
        this(prefix, Optional.of(protocol), source);
    }

    /** A feature of every terminal. */
    public Feature(String prefix, Source source) {
        this(prefix, Optional.empty(), source);
    }

    private Feature(String prefix, Optional<Protocol> protocol, Source source) {
        this.prefix = prefix;
        this.protocol = protocol;
        this.source = source;
    }

    /** Sets the source of the rules that follow. */
    public void from(Source next) {
        source = next;
    }

    public void required(String name, String sentence, Step... steps) {
        add(Level.REQUIRED, name, sentence, steps);
    }

    public void reference(String name, String sentence, Step... steps) {
        add(Level.REFERENCE, name, sentence, steps);
    }

    public void extension(String name, String sentence, Step... steps) {
        add(Level.EXTENSION, name, sentence, steps);
    }

    public List<Rule> toList() {
        return List.copyOf(rules);
    }

    private void add(Level level, String name, String sentence, Step... steps) {
        rules.add(new ScriptedRule(prefix + "." + name, sentence, source, level, protocol, Step.steps(steps)));
    }
}
