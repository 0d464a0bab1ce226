package dev.termgfx.emulator;

/** A question that a {@link Profile} answers or ignores. Later versions may add constants. Immutable and thread-safe. */
public enum TerminalQuery {
    /** DA1, {@code CSI c}. */
    PRIMARY_ATTRIBUTES,
    /** DA2, {@code CSI > c}. */
    SECONDARY_ATTRIBUTES,
    /** DSR, {@code CSI 5 n}. */
    STATUS,
    /** CPR, {@code CSI 6 n} and {@code CSI ? 6 n}. */
    CURSOR_POSITION,
    /** XTVERSION, {@code CSI > q}. */
    VERSION,
    /** XTGETTCAP, {@code DCS + q}. */
    TERMINFO,
    /** DECRQM, {@code CSI ? n $ p} and {@code CSI n $ p}. */
    MODE,
    /** The text area in pixels, {@code CSI 14 t}. */
    WINDOW_PIXELS,
    /** A cell in pixels, {@code CSI 16 t}. */
    CELL_PIXELS,
    /** The text area in cells, {@code CSI 18 t}. */
    WINDOW_CELLS,
    /** OSC 4, 10 and 11 with a question mark. */
    COLORS,
    /** iTerm2's {@code ReportCellSize}. */
    ITERM2_CELL_SIZE,
    /** iTerm2's {@code Capabilities}. */
    ITERM2_CAPABILITIES
}
