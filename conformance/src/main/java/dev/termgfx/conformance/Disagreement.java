package dev.termgfx.conformance;

import dev.termgfx.core.internal.Printable;

/** A small program on which a terminal and the emulator differ. Its texts are safe to print. Immutable and thread-safe. */
public final class Disagreement {
    private final long seed;
    private final String description;
    private final String reproduction;

    Disagreement(long seed, String description, String reproduction) {
        this.seed = seed;
        this.description = Printable.text(description);
        this.reproduction = reproduction;
    }

    /** Returns the seed with which an {@link Explorer} of the same release finds this in its first program. */
    public long seed() {
        return seed;
    }

    /** Returns what the terminal did, and what the emulator did. */
    public String description() {
        return description;
    }

    /** Returns a POSIX shell line that resets a terminal and prints the shrunk program. */
    public String reproduction() {
        return reproduction;
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + description + "\n  " + reproduction;
    }
}
