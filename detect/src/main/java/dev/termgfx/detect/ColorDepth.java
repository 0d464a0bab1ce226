package dev.termgfx.detect;

/** How many colours text may have, from the fewest to the most. Immutable and thread-safe. */
public enum ColorDepth {
    /** No colour: the terminal has none, or {@code NO_COLOR} is set. */
    NONE,
    /** The eight ANSI colours and their bright forms. */
    ANSI_16,
    /** xterm's palette of 256. */
    ANSI_256,
    /** Any 24-bit colour. */
    TRUE_COLOR
}
