package dev.termgfx.detect;

import java.util.Map;

/** What the table says of one terminal in one version. */
final class Traits {
    private final Map<String, String> values;
    private final Source source;
    private final String terminal;

    Traits(Map<String, String> values, Source source, String terminal) {
        this.values = values;
        this.source = source;
        this.terminal = terminal;
    }

    /** Returns the trait's value, which is empty when the table has none. */
    String get(String trait) {
        return values.getOrDefault(trait, "");
    }

    boolean has(String trait) {
        return get(trait).equals("+");
    }

    boolean lacks(String trait) {
        return get(trait).equals("-");
    }

    Fact<Support> support(String trait) {
        if (has(trait)) {
            return new Fact<>(Support.YES, source, terminal + " has it");
        } else if (lacks(trait)) {
            return new Fact<>(Support.NO, source, terminal + " lacks it");
        }
        return new Fact<>(
                Support.UNKNOWN, Source.GUESS, terminal.isEmpty() ? "nothing says" : "not known for " + terminal);
    }

    <T> Fact<T> fact(T value) {
        return new Fact<>(value, source, "as listed for " + terminal);
    }
}
