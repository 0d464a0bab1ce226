package dev.termgfx.detect;

import dev.termgfx.core.internal.Printable;
import java.util.Locale;

/** A way of putting a picture on a terminal. Immutable and thread-safe. */
public enum Protocol {
    /** The kitty graphics protocol, with ordinary placements. */
    KITTY,
    /** The kitty graphics protocol, with Unicode placeholders: the picture is text, so a multiplexer can move it. */
    PLACEHOLDERS,
    /** DEC's sixel graphics. */
    SIXEL,
    /** iTerm2's inline images. */
    ITERM2,
    /** Character art, which every terminal can show. */
    CELLS;

    /**
     * Returns the protocol with this name, in any letter case.
     *
     * @throws IllegalArgumentException with a message that lists the names
     */
    public static Protocol parse(String name) {
        for (Protocol protocol : values()) {
            if (protocol.name().equalsIgnoreCase(name)) {
                return protocol;
            }
        }
        throw new IllegalArgumentException(
                "'" + Printable.text(name) + "' is not a protocol: use kitty, placeholders, sixel, iterm2 or cells");
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
