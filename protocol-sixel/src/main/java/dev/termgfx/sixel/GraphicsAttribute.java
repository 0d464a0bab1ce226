package dev.termgfx.sixel;

import java.util.Optional;

/** What XTSMGRAPHICS can ask about or set. Immutable and thread-safe. */
public enum GraphicsAttribute {
    /** Item 1: how many colours a picture can have. */
    COLOR_REGISTERS(1),
    /** Item 2: the largest sixel picture, in pixels. */
    SIXEL_GEOMETRY(2),
    /** Item 3: the largest ReGIS picture, in pixels. */
    REGIS_GEOMETRY(3);

    private final int number;

    GraphicsAttribute(int number) {
        this.number = number;
    }

    /** Returns the attribute with that item number, if there is one. */
    public static Optional<GraphicsAttribute> of(int number) {
        for (GraphicsAttribute attribute : values()) {
            if (attribute.number == number) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    /** Returns the item number on the wire. */
    public int number() {
        return number;
    }
}
