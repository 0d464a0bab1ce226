package dev.termgfx.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.kitty.internal.Diacritics;
import java.util.Optional;

/**
 * Decodes the cells of one screen row from left to right, filling in missing marks by the protocol's three rules of
 * inheritance. Not thread-safe.
 */
public final class PlaceholderDecoder {
    private static final int MISSING = -1;
    private static final int COLOR_MASK = 0xFF_FFFF;

    private boolean afterPlaceholder;
    private int foreground;
    private int underline;
    private int row;
    private int column;
    private int highByte;

    /** Makes a decoder that stands at the start of a row. */
    public PlaceholderDecoder() {}

    /** Forgets the cell to the left, as at the start of a row. */
    public void reset() {
        afterPlaceholder = false;
    }

    /**
     * Decodes the next cell. A colour is given as its palette index or as {@code 0xRRGGBB}, and the default colour as 0.
     *
     * @param text the character of the cell with its combining marks
     * @return nothing for a cell that is no placeholder, or whose image id is 0
     */
    public Optional<PlaceholderCell> next(CharSequence text, int foreground, int underline) {
        int[] characters = text.codePoints().limit(4).toArray();
        if (characters.length == 0 || characters[0] != Placeholders.CODE_POINT) {
            reset();
            return Optional.empty();
        }
        boolean sameColors = this.foreground == (foreground & COLOR_MASK) && this.underline == (underline & COLOR_MASK);
        afterPlaceholder &= sameColors;
        this.foreground = foreground & COLOR_MASK;
        this.underline = underline & COLOR_MASK;
        advance(number(characters, 1), number(characters, 2), number(characters, 3));
        return cell();
    }

    private static int number(int[] characters, int index) {
        return index < characters.length ? Math.max(MISSING, Diacritics.number(characters[index])) : MISSING;
    }

    private void advance(int givenRow, int givenColumn, int givenHighByte) {
        boolean inherits = afterPlaceholder
                && (givenRow == MISSING || givenRow == row)
                && (givenColumn == MISSING || givenColumn == column + 1)
                && (givenHighByte == MISSING || givenHighByte == highByte);
        if (inherits) {
            column++;
        } else {
            row = Math.max(0, givenRow);
            column = Math.max(0, givenColumn);
            highByte = Math.max(0, givenHighByte);
        }
        afterPlaceholder = true;
    }

    private Optional<PlaceholderCell> cell() {
        long id = (highByte & 0xFFL) << 24 | foreground;
        Optional<PlacementId> placement = underline == 0 ? Optional.empty() : Optional.of(PlacementId.of(underline));
        return id == 0
                ? Optional.empty()
                : Optional.of(new PlaceholderCell(ImageId.of(id), placement, new CellPosition(column, row)));
    }
}
