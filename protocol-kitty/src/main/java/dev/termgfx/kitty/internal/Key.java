package dev.termgfx.kitty.internal;

import java.util.Locale;

/**
 * The keys of the control data, by meaning. Actions reuse letters for different things, so several constants may share
 * one letter.
 */
public enum Key {
    ACTION('a'),
    QUIET('q'),
    MORE('m'),
    ID('i'),
    NUMBER('I'),
    PLACEMENT('p'),

    FORMAT('f'),
    MEDIUM('t'),
    COMPRESSION('o'),
    WIDTH('s'),
    HEIGHT('v'),
    DATA_SIZE('S'),
    DATA_OFFSET('O'),
    HINTS('N'),

    SOURCE_X('x'),
    SOURCE_Y('y'),
    SOURCE_WIDTH('w'),
    SOURCE_HEIGHT('h'),
    OFFSET_X('X'),
    OFFSET_Y('Y'),
    COLUMNS('c'),
    ROWS('r'),
    KEEP_CURSOR('C'),
    VIRTUAL('U'),
    Z_INDEX('z'),
    PARENT('P'),
    PARENT_PLACEMENT('Q'),
    COLUMNS_FROM_PARENT('H'),
    ROWS_FROM_PARENT('V'),

    SELECTOR('d'),
    X('x'),
    Y('y'),

    FRAME('r'),
    BASE_FRAME('c'),
    GAP('z'),
    OVERWRITE('X'),
    BACKGROUND('Y'),

    STATE('s'),
    LOOPS('v'),
    CURRENT_FRAME('c'),

    FROM_FRAME('r'),
    TO_FRAME('c'),
    FROM_X('X'),
    FROM_Y('Y'),
    COMPOSE_OVERWRITE('C');

    /** The largest value of a key: all are 32 bits wide, and most are unsigned. */
    public static final long MAX_UNSIGNED = 0xFFFF_FFFFL;

    /** Its place in {@link ControlData#LETTERS}. */
    final int index;

    private final char letter;

    Key(char letter) {
        this.letter = letter;
        index = ControlData.LETTERS.indexOf(letter);
    }

    public char letter() {
        return letter;
    }

    /** Returns the meaning in words, such as {@code z-index}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the letters that a key takes as its value, or an empty string if it takes a number. */
    static String choices(char letter) {
        return switch (letter) {
            case 'a' -> "tTqpdfac";
            case 'd' -> "aAiInNcCfFpPqQrRxXyYzZ";
            case 't' -> "dfts";
            case 'o' -> "z";
            default -> "";
        };
    }

    static boolean isSigned(char letter) {
        return letter == 'z' || letter == 'H' || letter == 'V';
    }
}
