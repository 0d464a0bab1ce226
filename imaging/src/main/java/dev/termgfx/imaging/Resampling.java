package dev.termgfx.imaging;

/** How the pixels of a resized picture are made. Later versions may add constants. Immutable and thread-safe. */
public enum Resampling {
    /** The nearest pixel, unmixed: for pixel art. */
    NEAREST,

    /** The mean of the area that a new pixel covers: the fastest way to shrink well. */
    BOX,

    /** A triangle filter: soft, and never rings. */
    BILINEAR,

    /** A three-lobed Lanczos filter: the sharpest. */
    LANCZOS3
}
