package dev.termgfx.display;

/** What a picture does in a box of other proportions than its own. Thread-safe. */
public enum Fit {
    /** It keeps its proportions and is as large as fits. */
    CONTAIN,
    /** It keeps its proportions and fills the box; what is over is cut off. */
    COVER,
    /** It is stretched to the box. */
    FILL,
    /** It keeps its size; what is over is cut off. */
    NONE
}
