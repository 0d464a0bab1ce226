package dev.termgfx.conformance.kitty;

import dev.termgfx.core.GridSize;

/** Text steps whose colour at the centre of a cell does not depend on the font. */
final class RandomText {
    private static final String CSI = "\033[";
    private static final String MARKS = "\u0305\u030d\u030e\u0310\u0312\u033d\u033e\u033f\u0346\u034a";
    private static final String PLACEHOLDER = Character.toString(0x10EEEE);

    private final Dice dice;
    private final GridSize grid;

    RandomText(Dice dice, GridSize grid) {
        this.dice = dice;
        this.grid = grid;
    }

    String move() {
        return CSI + dice.between(1, grid.rows()) + ";" + dice.between(1, dice.chance(60) ? 10 : grid.columns()) + "H";
    }

    String write() {
        String background = dice.chance(70) ? CSI + "48;2;" + color() + "m" : "";
        return background + CSI + "38;2;" + color() + "m"
                + dice.oneOf(" ", " ", "\u2588", "_").repeat(dice.between(1, 25)) + CSI + "m";
    }

    private String color() {
        return dice.between(1, 255) + ";" + dice.between(0, 255) + ";" + dice.between(0, 255);
    }

    String scroll() {
        int count = dice.chance(85) ? dice.between(1, 3) : dice.between(4, 2 * grid.rows());
        return dice.oneOf(
                CSI + count + "S",
                CSI + count + "T",
                "\n".repeat(count),
                "\033D".repeat(count),
                "\033M".repeat(count),
                CSI + grid.rows() + "H" + "\r\n".repeat(count),
                CSI + "H" + "\033M".repeat(count));
    }

    String margins() {
        int top = dice.between(1, grid.rows() / 2);
        return dice.oneOf(
                CSI + "r",
                CSI + top + ";" + dice.between(top + 1, grid.rows()) + "r",
                CSI + top + ";" + dice.between(grid.rows() - 3, grid.rows()) + "r",
                CSI + dice.oneOf("?6h", "?6l", "?7l", "?7h"));
    }

    String erase() {
        return CSI
                + (dice.chance(20)
                        ? dice.oneOf("2J", "2J", "3J", "22J")
                        : dice.oneOf(
                                "J", "1J", "K", "1K", "2K", dice.between(1, 4) + dice.oneOf("L", "M", "@", "P", "X")));
    }

    String screen() {
        return dice.oneOf(
                CSI + "?1049h",
                CSI + "?1049h",
                CSI + "?1049l",
                CSI + "?1049l",
                CSI + "?47h",
                CSI + "?47l",
                CSI + "?1047h",
                CSI + "?1047l",
                "\0337",
                "\0338",
                CSI + "!p",
                "\033c" + CSI + "?25l");
    }

    /** Returns placeholders in one of the ways in which marks may be left out. */
    String placeholders(long image, int placement) {
        long low = image & 0xFFFFFF;
        var text = new StringBuilder(CSI
                + (low < 256 && dice.chance(50)
                        ? "38;5;" + low
                        : "38;2;" + (low >> 16) + ";" + (low >> 8 & 255) + ";" + (low & 255))
                + "m");
        text.append(placement == 0 ? "" : CSI + dice.oneOf("58;5;", "58:2::0:0:") + placement + "m");
        text.append(dice.chance(25) ? CSI + "48;2;" + color() + "m" : "");
        int firstRow = dice.oneOf(0, 0, 0, 1);
        int firstColumn = dice.oneOf(0, 0, 0, 2);
        int columns = dice.between(1, 8);
        int laterMarks = dice.between(0, 3);
        for (int row = firstRow, end = firstRow + dice.between(1, 5); row < end; row++) {
            for (int column = firstColumn; column < firstColumn + columns; column++) {
                String marks = "" + MARKS.charAt(row) + MARKS.charAt(column) + MARKS.charAt((int) (image >> 24));
                text.append(PLACEHOLDER).append(marks, 0, column > firstColumn ? laterMarks : image > low ? 3 : 2);
            }
            text.append(CSI).append(columns).append("D\033D");
        }
        return text + CSI + "m";
    }
}
