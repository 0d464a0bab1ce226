package dev.termgfx.emulator.internal.text;

import dev.termgfx.emulator.internal.Resources;
import java.util.BitSet;

/** How many cells a character takes, from a table of our own so that it does not change with the JDK. */
final class CharacterWidth {
    private static final int FIRST_MARK = 0x300;

    /** Loaded when the first character that may need it arrives. */
    private static final class Table {
        static final BitSet ZERO = new BitSet();
        static final BitSet WIDE = new BitSet();
        static final BitSet TWO_STYLES = new BitSet();

        static {
            for (String line : Resources.lines(CharacterWidth.class, "widths.txt")) {
                String[] words = line.split(" ", -1);
                BitSet set = words[0].equals("zero") ? ZERO : words[0].equals("wide") ? WIDE : TWO_STYLES;
                for (int i = 1; i < words.length; i++) {
                    String[] ends = words[i].split("-", -1);
                    set.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
                }
            }
        }

        private Table() {}
    }

    private CharacterWidth() {}

    static int of(int codePoint) {
        if (codePoint < FIRST_MARK) {
            return 1;
        }
        return Table.ZERO.get(codePoint) ? 0 : Table.WIDE.get(codePoint) ? 2 : 1;
    }

    /** Returns whether a variation selector chooses between the character as text and as an emoji. */
    static boolean hasTwoStyles(int codePoint) {
        return Table.TWO_STYLES.get(codePoint);
    }

    static boolean isRegionalIndicator(int codePoint) {
        return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
    }
}
