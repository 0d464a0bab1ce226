package dev.termgfx.kitty;

/** Names a stored image, by its id or by its number. Immutable and thread-safe. */
public sealed interface ImageRef permits ImageId, ImageNumber {
    /** Returns the value, from 1 to 4294967295. */
    long value();
}
