package dev.termgfx.display.backend;

/** Where a back end's pictures live in the terminal, which decides how they are clipped and removed. Thread-safe. */
public enum Surface {
    /**
     * Pixels painted into cells, as by sixel. An encoding is drawn whole, so each visible rectangle of a picture is
     * encoded on its own. It is removed by erasing its cells.
     */
    PAINTED,
    /** Characters. A picture is encoded once and drawn a part of a row at a time. It is removed by erasing its cells. */
    TEXT,
    /**
     * Objects in a layer of their own, as in kitty. A picture is encoded once, any part of it is drawn at any pixel and
     * z-index, and {@link Encoding#remove} takes a part away.
     */
    LAYER
}
