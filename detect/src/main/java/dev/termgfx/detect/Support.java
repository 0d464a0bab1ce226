package dev.termgfx.detect;

import java.util.Locale;

/** Whether a {@link Feature} works. Immutable and thread-safe. */
public enum Support {
    /** It works. */
    YES,
    /** It does not work. */
    NO,
    /** Nothing shows either. */
    UNKNOWN;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
