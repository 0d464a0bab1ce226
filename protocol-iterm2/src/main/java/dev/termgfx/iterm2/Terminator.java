package dev.termgfx.iterm2;

import dev.termgfx.core.StringEnd;

/** What ends an OSC string. iTerm2 takes either. Immutable and thread-safe. */
public enum Terminator {
    /** The byte 0x07, as iTerm2's own tools send. */
    BEL("\u0007"),

    /** {@code ESC \}, as ECMA-48 has it. */
    ST("\u001b\\");

    final String wire;

    Terminator(String wire) {
        this.wire = wire;
    }

    static Terminator of(StringEnd end) {
        return end == StringEnd.BEL ? BEL : ST;
    }
}
