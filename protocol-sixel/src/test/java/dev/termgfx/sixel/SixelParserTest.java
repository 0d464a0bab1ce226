package dev.termgfx.sixel;

import static dev.termgfx.sixel.Wire.RED;
import static dev.termgfx.sixel.Wire.bytes;
import static dev.termgfx.sixel.Wire.sixel;
import static dev.termgfx.sixel.Wire.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Parsed;
import dev.termgfx.core.PixelSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SixelParserTest {
    private static final int BODY_OFFSET = "\033P9;1q".length() + RED.length();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ~#2;3;0;0;0      | ERROR   | 1 | colour space
            ~#2;2;101;0;0    | ERROR   | 1 | above 100
            ~#2;1;361;0;0    | ERROR   | 1 | 360 degrees
            ~#4097           | ERROR   | 1 | above 4095
            ~~!5$            | ERROR   | 2 | not followed by a data character
            ~!5              | ERROR   | 1 | not followed by a data character
            ~~\u00e9         | ERROR   | 2 | outside ASCII
            ~#2;2;5          | WARNING | 1 | fewer than five
            ~#2;2;0;0;0;0    | WARNING | 1 | too many parameters
            ~!0~             | WARNING | 1 | count is 0
            ~%%%             | WARNING | 1 | no meaning
            ~12              | WARNING | 1 | no meaning
            ~#1024           | WARNING | 1 | above 1023
            #5~              | WARNING | 2 | has not defined
            #2;2;0;0;0~      | WARNING | 10 | not selected
            ~#1;2;0;0;0      | WARNING | 1 | defined after use
            '~"1;1'          | WARNING | 1 | come after pixel data
            '"2;1~'          | WARNING | 4 | not square
            '"1;1;2;6~!2~'   | WARNING | 9 | outside the declared size
            """)
    void reportsEachKindOfFlawOnceWithItsOffset(String body, Fault.Severity severity, int offset, String words) {
        Parsed<SixelCommand> parsed = SixelParser.parse(sixel(RED + body));
        assertThat(parsed.values()).hasSize(1);
        assertThat(parsed.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.severity()).isEqualTo(severity);
            assertThat(fault.offset()).isEqualTo(BODY_OFFSET + offset);
            assertThat(fault.message()).contains(words);
        });
    }

    @Test
    void offsetsCountAnEightBitIntroducerAsOneByte() {
        assertThat(SixelParser.parse(bytes("x\u009009q%\u009c")).faults())
                .map(Fault::offset)
                .containsExactly(5L);
    }

    @Test
    void headerOutsideDecTableIsAWarning() {
        assertThat(SixelParser.parse(sixel("9;3", "")).faults())
                .singleElement()
                .asString()
                .contains("warning", "P2");
    }

    @Test
    void pictureIsMeasuredAndLosesOnlyBytesThatMeanNothing() {
        SixelImage image = (SixelImage)
                SixelParser.parse(sixel(RED + "!1\r\n2~\007-\u00e9@")).values().get(0);
        assertThat(text(image)).isEqualTo("\033P9;1;0q" + RED + "!12~-@\033\\");
        assertThat(image.size()).isEqualTo(new PixelSize(12, 7));
        assertThat(image.colors()).isEqualTo(1);
        assertThat(image.byteCount()).isEqualTo(image.toBytes().length);
    }

    @Test
    void cancelledPictureIsAFaultAndTheNextOneIsRead() {
        Parsed<SixelCommand> parsed = SixelParser.parse(bytes("\033P9;1q" + RED + "~\030\033P9;1;0q\033\\"));
        assertThat(parsed.values()).containsExactly(Sixel.image().build());
        assertThat(parsed.faults()).singleElement().asString().contains("error at byte 0", "cancelled");
    }

    @Test
    void otherStringsThatEndInQAreNotSixel() {
        Parsed<SixelCommand> parsed = SixelParser.parse(bytes("\033P$qm\033\\\033P+q544e\033\\\033[2S"));
        assertThat(parsed.values()).isEmpty();
        assertThat(parsed.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"4;1;0", "1;5;0", "1;3;1", "2;3;100"})
    void wrongGraphicsRequestIsAFault(String parameters) {
        Parsed<SixelCommand> parsed = SixelParser.parse(bytes("\033[?" + parameters + "S"));
        assertThat(parsed.values()).isEmpty();
        assertThat(parsed.faults()).singleElement().asString().contains("error", "XTSMGRAPHICS");
    }
}
