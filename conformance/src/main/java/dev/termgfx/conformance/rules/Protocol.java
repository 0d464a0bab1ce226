package dev.termgfx.conformance.rules;

/** A graphics protocol that rules test. */
public enum Protocol {
    KITTY,
    SIXEL,
    ITERM2
}
