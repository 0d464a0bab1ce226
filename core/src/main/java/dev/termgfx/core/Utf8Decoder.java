package dev.termgfx.core;

/** Decodes UTF-8 a byte at a time, by the table of well-formed sequences in the Unicode Standard, section 3.9. */
final class Utf8Decoder {
    private int codePoint;
    private int missing;
    private int lowest;
    private int highest;

    /** Starts a character, and returns false if none starts with that byte. */
    boolean start(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            missing = 0;
            return false;
        }
        missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        codePoint = lead & (0x3F >> missing);
        // These narrower ranges shut out overlong forms, surrogates and values past U+10FFFF.
        lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        return true;
    }

    /** Takes the next byte, and returns false if it does not continue the character. */
    boolean add(int b) {
        if (missing == 0 || b < lowest || b > highest) {
            missing = 0;
            return false;
        }
        codePoint = (codePoint << 6) | (b & 0x3F);
        missing--;
        lowest = 0x80;
        highest = 0xBF;
        return true;
    }

    boolean isComplete() {
        return missing == 0;
    }

    void reset() {
        missing = 0;
    }

    int codePoint() {
        return codePoint;
    }
}
