package dev.termgfx.conformance;

import java.util.Locale;

/** How a rule ended. Immutable. */
public enum Outcome {
    /** The terminal keeps the rule. */
    PASS,
    /** The terminal breaks the rule, or hung or died in it, and the baseline does not list that. */
    FAIL,
    /** The terminal breaks the rule, as the baseline says. */
    KNOWN,
    /** The rule cannot be judged on this terminal. */
    SKIP;

    /** Returns the word that reports use. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
