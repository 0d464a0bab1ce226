package dev.termgfx.kitty;

/** How new pixels are put on a frame. Immutable and thread-safe. */
public enum Composition {
    /** They are laid over it by their alpha. This is the default. */
    BLEND,
    /** They take the place of its pixels, alpha and all. */
    OVERWRITE
}
