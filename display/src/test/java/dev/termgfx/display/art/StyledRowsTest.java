package dev.termgfx.display.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.CellColor;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import org.junit.jupiter.api.Test;

class StyledRowsTest {
    private static final StyledRows MARKUP = StyledRows.generate(
            new GridSize(3, 2),
            at -> at.row() == 0
                    ? new StyledCell(
                            "<&>".substring(at.column(), at.column() + 1),
                            new CellColor.Indexed(196),
                            new CellColor.Rgb(0x0A0B0C))
                    : StyledCell.BLANK);

    @Test
    void htmlJoinsRunsAndKeepsGlyphsFromBecomingMarkup() {
        assertThat(MARKUP.toHtml())
                .contains("<span style=\"color:#ff0000;background:#0a0b0c;\">&lt;&amp;&gt;</span>\n   \n</pre>");
    }

    @Test
    void aCropHasTheCellsOfItsArea() {
        assertThat(MARKUP.crop(new CellRect(1, 0, 2, 1)).toPlainText()).isEqualTo("&>\n");
    }

    @Test
    void aCellCannotCarryAnEscapeSequence() {
        assertThatThrownBy(() -> new StyledCell("\033[2J", CellColor.DEFAULT, CellColor.DEFAULT))
                .hasMessageContaining("control character");
    }
}
