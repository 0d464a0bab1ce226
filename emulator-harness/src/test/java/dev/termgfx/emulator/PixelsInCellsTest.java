package dev.termgfx.emulator;

import static dev.termgfx.emulator.Terminals.after;
import static dev.termgfx.emulator.Terminals.colors;
import static dev.termgfx.emulator.Terminals.inline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.Rgba;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelsInCellsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E[2Gx|R.RG/RGRG",
                "E[2GE[2X|R..G/RGRG",
                "E[3GE[K|RG/RGRG",
                "E[3GE[J|RG",
                "E[2J|''",
                "E[2GE[@|R.GRG/RGRG",
                "E[P|GRG/RGRG",
                "E[L|/RGRG/RGRG",
                "E[S|RGRG",
                "E[2T|//RGRG/RGRG",
                "E[?69hE[2;3sE[T|R..G/RGRG/.GR",
                "E[?1049h|''",
                "E[?1049hE[?1049l|RGRG/RGRG",
                "Ec|''"
            })
    void pixelsFollowTheEditsOfText(String edit, String expected) {
        assertThat(colors(after(inline("", 4, 2) + "\033[H" + edit.replace('E', '\033'))))
                .isEqualTo(expected);
    }

    @Test
    void anImageIsWhatRemainsOfIt() {
        Emulator terminal = after("\033[2;3H" + inline("", 3, 2) + "\033[2;1H\033[K\033[3;4Hx");

        assertThat(terminal.images()).singleElement().satisfies(image -> {
            assertThat(image.protocol()).isEqualTo(ImageProtocol.ITERM2);
            assertThat(image.cells()).isEqualTo(new CellRect(2, 2, 3, 1));
            assertThat(image.raster().color(5, 5)).isEqualTo(Terminals.RED);
            assertThat(image.raster().color(15, 5)).isEqualTo(Rgba.TRANSPARENT);
        });
    }

    @Test
    void aTransparentSixelLeavesAnInlineImageShowing() {
        Emulator terminal = after(inline("", 1, 1) + "\033[H\033P0;1q\"1;1#1;2;0;100;0#1!10~\033\\");

        assertThat(terminal.screenshot().color(5, 2)).isEqualTo(Terminals.GREEN);
        assertThat(terminal.screenshot().color(5, 10)).isEqualTo(Terminals.RED);
    }
}
