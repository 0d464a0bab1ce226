package dev.termgfx.conformance.rules.catalog;

import dev.termgfx.conformance.rules.Rule;
import dev.termgfx.conformance.rules.iterm2.Iterm2Rules;
import dev.termgfx.conformance.rules.kitty.KittyRules;
import dev.termgfx.conformance.rules.query.QueryRules;
import dev.termgfx.conformance.rules.sixel.SixelRules;
import java.util.List;
import java.util.stream.Stream;

/** Every rule of the suite. */
public final class Catalog {
    private Catalog() {}

    /** The rules in the order in which reports list them. */
    public static List<Rule> rules() {
        return Stream.of(QueryRules.rules(), KittyRules.rules(), SixelRules.rules(), Iterm2Rules.rules())
                .flatMap(List::stream)
                .toList();
    }
}
