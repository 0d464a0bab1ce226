package dev.termgfx.core;

/** How an OSC, DCS or APC string ended. The parser reports a fault for every incomplete end. Thread-safe. */
public enum StringEnd {
    /** By the string terminator, {@code ESC \} or its 8-bit form. */
    ST,
    /** By BEL, which ends only an OSC. */
    BEL,
    /** By CAN or SUB. */
    CANCELLED,
    /** By the start of another escape sequence. */
    INTERRUPTED,
    /** It outgrew its limit. The rest of it is dropped. */
    TOO_LONG,
    /** The stream ended first. */
    END_OF_INPUT;

    /** Returns whether the string was properly terminated. */
    public boolean isComplete() {
        return this == ST || this == BEL;
    }
}
