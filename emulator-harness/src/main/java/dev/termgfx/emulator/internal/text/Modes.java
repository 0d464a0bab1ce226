package dev.termgfx.emulator.internal.text;

import java.util.BitSet;
import java.util.Optional;

/** The ANSI and DEC private modes that are set. */
public final class Modes {
    public static final int REVERSE_VIDEO = 5;
    public static final int ORIGIN = 6;
    public static final int AUTOWRAP = 7;
    public static final int CURSOR_VISIBLE = 25;
    public static final int SIDE_MARGINS = 69;
    public static final int PRIVATE_SIXEL_COLORS = 1070;
    public static final int SYNCHRONIZED_OUTPUT = 2026;

    static final int ANSI_INSERT = 4;
    static final int ANSI_NEW_LINE = 20;

    private static final int AUTO_REPEAT = 8;

    private final BitSet set = new BitSet();

    boolean insert;
    boolean newLine;

    Modes() {
        reset();
    }

    public boolean isSet(int privateMode) {
        return privateMode >= 0 && set.get(privateMode);
    }

    /** Returns the state of an ANSI mode, if it is one of those that the terminal has. */
    public Optional<Boolean> ansi(int mode) {
        return switch (mode) {
            case ANSI_INSERT -> Optional.of(insert);
            case ANSI_NEW_LINE -> Optional.of(newLine);
            default -> Optional.empty();
        };
    }

    public void set(int privateMode, boolean on) {
        set.set(privateMode, on);
    }

    void reset() {
        set.clear();
        set.set(AUTOWRAP);
        set.set(AUTO_REPEAT);
        set.set(CURSOR_VISIBLE);
        set.set(PRIVATE_SIXEL_COLORS);
        insert = false;
        newLine = false;
    }
}
