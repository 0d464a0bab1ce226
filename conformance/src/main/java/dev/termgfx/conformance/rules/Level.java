package dev.termgfx.conformance.rules;

/** How strongly a rule binds a terminal. */
public enum Level {
    /** The specification says so. */
    REQUIRED,
    /** The specification is silent, and the protocol's reference terminal (kitty, the VT340, iTerm2) behaves so. */
    REFERENCE,
    /** A later addition that programs use, but that a terminal may leave out. */
    EXTENSION
}
