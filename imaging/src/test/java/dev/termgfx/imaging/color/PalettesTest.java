package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PalettesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "23,230,100 D24242 135 forestGreen | [#17e664, #d24242, #878787, #228b22]",
                "#F80 0xff8800 fff 112233 #ff880080 | [#ff8800, #ff8800, #ffffff, #112233, #ff880080]",
                "black, white;Light-Gray | [#000000, #ffffff, #d3d3d3]",
                "1, 2, 3, 4 transparent | [#01020304, #00000000]",
                "0 128 255 | [#000000, #808080, #ffffff]",
                "BW | [#000000, #ffffff]"
            })
    void coloursAreReadAsPeopleWriteThem(String text, String colors) {
        assertThat(Palettes.parse(text).colors()).hasToString(colors);
    }

    @Test
    void inAFileALineOfThreeNumbersIsOneColour(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.txt"), "\uFEFF255\t0\t0\r\n\r\n0 0 255\r\n\"1,2,3\"\r\n", StandardCharsets.UTF_16LE);
        assertThat(Palettes.read(file)).isEqualTo(Palette.ofRgb(0xFF0000, 0x0000FF, 0x010203));
        Files.writeString(file, "red\nbleu\n");
        assertThatIOException()
                .isThrownBy(() -> Palettes.read(file))
                .withMessageStartingWith(file + ": line 2: 'bleu' is no colour");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "256", "0,255", "1,2,3,4,5,6", "1,2,300", "#12345", "red,1,2"})
    void whatIsAmbiguousOrOutOfRangeIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Palettes.parse(text));
    }

    @Test
    void theFixedPalettesHaveTheirColoursInTheirPlaces() {
        assertThat(Palettes.webSafe().colors())
                .hasSize(216)
                .doesNotHaveDuplicates()
                .allMatch(c -> c.red() % 51 + c.green() % 51 + c.blue() % 51 == 0);
        assertThat(IntStream.of(9, 67, 208, 244)
                        .mapToObj(Palettes.ansi256()::color)
                        .toList())
                .hasToString("[#ff0000, #5f87af, #ff8700, #808080]");
        assertThat(Palettes.uniform(1, 2, 3).colors())
                .hasToString("[#800000, #800080, #8000ff, #80ff00, #80ff80, #80ffff]");
    }
}
