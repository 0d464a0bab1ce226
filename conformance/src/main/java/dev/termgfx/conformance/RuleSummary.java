package dev.termgfx.conformance;

import dev.termgfx.conformance.rules.Rule;
import java.util.Locale;

/** What a report says of a rule. It is kept with each result, so that reports from other releases can be merged. */
record RuleSummary(String id, String sentence, String level, String sourceTitle, String sourceAddress) {
    static RuleSummary of(Rule rule) {
        return new RuleSummary(
                rule.id(),
                rule.sentence(),
                rule.level().name().toLowerCase(Locale.ROOT),
                rule.source().title(),
                rule.source().address().toString());
    }

    /** Returns the first part of the id, such as {@code kitty}. */
    String group() {
        return id.substring(0, Math.max(0, id.indexOf('.')));
    }

    /** Returns all but the last part of the id, such as {@code kitty.delete}. */
    String feature() {
        return id.substring(0, Math.max(0, id.lastIndexOf('.')));
    }
}
