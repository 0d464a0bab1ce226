package dev.termgfx.kitty;

/** The way by which image data reaches the terminal (key {@code t}). Immutable and thread-safe. */
public enum Medium {
    /** In the escape codes themselves ({@code t=d}). Only this works across machines. */
    DIRECT('d'),
    /** In a regular file ({@code t=f}). */
    FILE('f'),
    /** In a file that the terminal deletes once it has read it ({@code t=t}). */
    TEMPORARY_FILE('t'),
    /** In a shared-memory object that the terminal unlinks once it has read it ({@code t=s}). */
    SHARED_MEMORY('s');

    final char letter;

    Medium(char letter) {
        this.letter = letter;
    }
}
