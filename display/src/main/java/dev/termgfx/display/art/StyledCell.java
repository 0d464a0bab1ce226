package dev.termgfx.display.art;

import dev.termgfx.core.CellColor;

/**
 * One terminal cell. Immutable and thread-safe.
 *
 * @param text one character of width 1, with any combining marks; never a control character
 * @param foreground the colour of the text
 * @param background the colour behind it
 */
public record StyledCell(String text, CellColor foreground, CellColor background) {
    /** A space in the terminal's own colours. */
    public static final StyledCell BLANK = new StyledCell(" ", CellColor.DEFAULT, CellColor.DEFAULT);

    public StyledCell {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("text must not be empty");
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new IllegalArgumentException("text must not hold a control character");
            }
        }
    }

    /** A space shows no text colour, so writers need not change it. */
    boolean isSpace() {
        return text.equals(" ");
    }
}
