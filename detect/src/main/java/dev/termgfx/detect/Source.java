package dev.termgfx.detect;

import java.util.Locale;

/** Where a {@link Fact} came from. Immutable and thread-safe. */
public enum Source {
    /** The terminal or a multiplexer said so, or left out an answer that it would have given. */
    REPLY,
    /** The table of terminals and versions has it for a terminal that identified itself. */
    KNOWN_TERMINAL,
    /** The operating system's record of the window's size. */
    SYSTEM,
    /** Environment variables, which may be inherited from another terminal. */
    ENVIRONMENT,
    /** The user or the program set it. */
    OVERRIDE,
    /** Nothing says; it is a default. */
    GUESS;

    /** Returns the name in lower case, with a hyphen between words. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
