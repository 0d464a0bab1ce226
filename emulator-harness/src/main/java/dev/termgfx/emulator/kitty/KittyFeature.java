package dev.termgfx.emulator.kitty;

/** A part of the protocol that a terminal may lack. Later versions may add constants. Immutable and thread-safe. */
public enum KittyFeature {
    /** Virtual placements and Unicode placeholders (key {@code U}). */
    PLACEHOLDERS,
    /** Placements that are tied to a parent (keys {@code P}, {@code Q}, {@code H} and {@code V}). */
    RELATIVE_PLACEMENTS,
    /** Frames, their composition and their playback. Without it those commands get no reply. */
    ANIMATION,
    /** Usage hints (key {@code N}). */
    USAGE_HINTS,
    /** Zlib data (key {@code o}). Without it such a command is refused. */
    COMPRESSION,
    /** Data in files, temporary files and shared memory. Without it such a command is refused. */
    LOCAL_MEDIA
}
