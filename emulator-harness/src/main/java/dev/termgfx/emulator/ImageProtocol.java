package dev.termgfx.emulator;

/** A way to put a picture on the screen. Immutable and thread-safe. */
public enum ImageProtocol {
    /** kitty's graphics protocol, with or without Unicode placeholders. */
    KITTY,
    /** DEC's sixel graphics. */
    SIXEL,
    /** iTerm2's inline images. */
    ITERM2
}
