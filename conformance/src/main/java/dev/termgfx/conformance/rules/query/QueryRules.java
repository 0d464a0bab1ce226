package dev.termgfx.conformance.rules.query;

import dev.termgfx.conformance.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** All rules for queries. */
public final class QueryRules {
    private QueryRules() {}

    public static List<Rule> rules() {
        return Stream.of(TerminalRules.rules(), SixelQueryRules.rules(), Iterm2QueryRules.rules())
                .flatMap(List::stream)
                .toList();
    }
}
