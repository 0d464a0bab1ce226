package dev.termgfx.emulator.internal.text;

/** G0 and G1, each ASCII or DEC's line-drawing set, and which of them is in use. */
final class Charsets {
    private static final char FIRST_GRAPHIC = '_';
    private static final String DEC_GRAPHICS = "\u00a0◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    /** One bit a set. */
    private int graphicSets;

    private int active;

    void designate(int set, char name) {
        graphicSets = name == '0' ? graphicSets | (1 << set) : graphicSets & ~(1 << set);
    }

    void invoke(int set) {
        active = set;
    }

    boolean isAscii() {
        return (graphicSets & (1 << active)) == 0;
    }

    int translate(int codePoint) {
        int index = codePoint - FIRST_GRAPHIC;
        return isAscii() || index < 0 || index >= DEC_GRAPHICS.length() ? codePoint : DEC_GRAPHICS.charAt(index);
    }

    void copy(Charsets other) {
        graphicSets = other.graphicSets;
        active = other.active;
    }
}
