package dev.termgfx.conformance.rules.steps;

/**
 * A colour with a letter, for pictures written as text. None is black or white, which terminals use as backgrounds.
 *
 * @param argb the colour to send, and to expect
 * @param tolerance how far each channel of a screenshot may be from it
 */
record Ink(String name, int argb, int tolerance) {
    /** Covers the rounding of sixel's percentages and of a terminal's colour conversions. */
    static final int TOLERANCE = 8;

    /** Transparent in an image, and the terminal's background on the screen. */
    static final char NOTHING = '.';

    /** A part of the screen that the rule does not judge. */
    static final char ANYTHING = '?';

    /** Sixel's background, which is the screen's on some terminals and the black of register 0 on others. */
    static final char SIXEL_BACKGROUND = '_';

    static Ink of(char letter) {
        return switch (letter) {
            case 'R' -> opaque("red", 0xff0000);
            case 'G' -> opaque("green", 0x00ff00);
            case 'B' -> opaque("blue", 0x0000ff);
            case 'Y' -> opaque("yellow", 0xffff00);
            case 'C' -> opaque("cyan", 0x00ffff);
            case 'M' -> opaque("magenta", 0xff00ff);
            case 'O' -> opaque("orange", 0xcc6633);
            case 'S' -> opaque("grey", 0x808080);
            case 'r' -> new Ink("half-transparent red", 0x80ff0000, TOLERANCE);
            // Half of each is 128 when blended in sRGB and 188 in linear light, and no specification chooses.
            case 'P' -> new Ink("an even blend of red and blue", 0xff9e009e, 40);
            case NOTHING -> new Ink("nothing", 0, 0);
            default -> throw new IllegalArgumentException("no ink has the letter " + letter);
        };
    }

    static Ink opaque(String name, int rgb) {
        return new Ink(name, 0xff000000 | rgb, TOLERANCE);
    }

    boolean matches(int pixel) {
        return near(pixel, 16) && near(pixel, 8) && near(pixel, 0);
    }

    private boolean near(int pixel, int shift) {
        return Math.abs((pixel >> shift & 0xff) - (argb >> shift & 0xff)) <= tolerance;
    }
}
