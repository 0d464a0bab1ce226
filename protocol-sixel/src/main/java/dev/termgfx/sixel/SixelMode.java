package dev.termgfx.sixel;

import java.util.Optional;

/** The private modes that change how sixel is drawn. Immutable and thread-safe. */
public enum SixelMode {
    /**
     * DECSDM, 80. When set, a picture starts in the top left corner, never scrolls and leaves the cursor alone. This is
     * what the VT340 does; its manual says the opposite.
     */
    DISPLAY(80),

    /** 1070. When set, each picture has its own colour registers; when reset, all pictures share them. */
    PRIVATE_REGISTERS(1070),

    /** 8452. When set, the cursor ends to the right of a picture, and not under its left edge. */
    CURSOR_RIGHT(8452);

    private final int number;

    SixelMode(int number) {
        this.number = number;
    }

    /** Returns the mode with that number, if it is one of these. */
    public static Optional<SixelMode> of(int number) {
        for (SixelMode mode : values()) {
            if (mode.number == number) {
                return Optional.of(mode);
            }
        }
        return Optional.empty();
    }

    /** Returns the number on the wire. */
    public int number() {
        return number;
    }
}
