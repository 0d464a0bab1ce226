package dev.termgfx.sixel;

import static dev.termgfx.sixel.Wire.GREEN;
import static dev.termgfx.sixel.Wire.RED;
import static dev.termgfx.sixel.Wire.bytes;
import static dev.termgfx.sixel.Wire.letters;
import static dev.termgfx.sixel.Wire.sixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.termgfx.core.Parsed;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.color.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SixelDecoderTest {
    private static final SixelDecoder DECODER = SixelDecoder.builder().build();

    private static String drawn(byte[] bytes) {
        return letters(SixelDecoder.decode(bytes));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            the lowest bit is the top pixel          | @AC            | R../.R./..R
            a question mark only moves               | @??@           | R..R
            a repeat applies to one character        | !3@?@          | RRR.R
            a repeat of 0 or nothing counts as 1     | !0@!@          | RR
            a command cancels a repeat               | !5#1@          | R
            carriage return paints over              | BB$#2;2;0;100;0@ | GR/RR
            new line moves down six rows             | @-@            | R/./././././R
            blank columns at the end do not count    | @!9?           | R
            junk is skipped even inside a number     | '!1 %2@'       | RRRRRRRRRRRR
            the declared size is kept                | '"1;1;3;2@'    | R../...
            the declared size does not clip          | '"1;1;1;1BB'   | RR/RR
            the ratio is rounded up                  | '"5;4@'        | R/R
            the ratio is at least 1                  | '"1;3@'        | R
            the declared height ignores the ratio    | '"2;1;1;3@'    | R/R/.
            the ratio may change in mid-line         | '@"3;1@'       | RR/.R/.R
            """)
    void followsDecRules(String rule, String body, String expected) {
        assertThat(drawn(sixel(RED + body))).as(rule).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"'',2", "0,2", "1,2", "2,5", "3,3", "4,3", "5,2", "6,2", "7,1", "8,1", "9,1", "10,1"})
    void firstParameterSelectsTheAspectRatio(String selector, int height) {
        assertThat(SixelDecoder.decode(sixel(selector, RED + "@")).height()).isEqualTo(height);
    }

    @Test
    void squarePixelsIgnoresBothRatios() {
        Parsed<Raster> parsed =
                SixelDecoder.builder().squarePixels().build().decodeAll(sixel("2;1", "\"3;1" + RED + "@"));
        assertThat(letters(parsed.values().get(0))).isEqualTo("R");
    }

    @Test
    void filledBackgroundIsRegisterZeroWithinTheDeclaredSize() {
        assertThat(drawn(sixel("9;0", RED + "@?@"))).isEqualTo("RKR");
        assertThat(drawn(sixel("9;2", "\"1;1;2;1#0;2;0;0;100" + RED + "@??@"))).isEqualTo("RB.R");
    }

    @ParameterizedTest
    @CsvSource({
        "1;0;50;100,0000FF", "1;120;50;100,FF0000", "1;240;50;100,00FF00", "1;360;50;100,0000FF",
        "1;60;50;100,FF00FF", "1;140;50;60,CC6633", "1;120;75;100,FF8080", "1;77;50;0,808080",
        "2;80;40;20,CC6633", "2;;100,00FF00", "2;130;0;0;7,FF0000"
    })
    void definesColours(String definition, String rgb) {
        assertThat(SixelDecoder.decode(sixel("#7;" + definition + "@")).argb(0, 0))
                .isEqualTo(0xFF000000 | Integer.parseInt(rgb, 16));
    }

    @Test
    void registersStartAsOnAVt340OrAsGiven() {
        assertThat(SixelDecoder.decode(sixel("@#1@#2@#7@#16@")).toArgb())
                .containsExactly(0xFFCCCCCC, 0xFF3333CC, 0xFFCC2121, 0xFF878787, 0xFF000000);
        SixelDecoder blue = SixelDecoder.builder().palette(Palette.ofRgb(0xFF)).build();
        assertThat(letters(blue.decodeAll(sixel("#0@")).values().get(0))).isEqualTo("B");
    }

    @Test
    void redefinitionRecoloursUnlessToldToKeep() {
        byte[] bytes = sixel(RED + "@#1;2;0;100;0@");
        assertThat(drawn(bytes)).isEqualTo("GG");
        SixelDecoder keeping = SixelDecoder.builder()
                .redefinition(SixelDecoder.Redefinition.KEEP)
                .build();
        assertThat(letters(keeping.decodeAll(bytes).values().get(0))).isEqualTo("RG");
    }

    @Test
    void oneBandMayHaveThousandsOfColours() {
        StringBuilder body = new StringBuilder();
        for (int register = 0; register < 3000; register++) {
            body.append('#').append(register).append(register % 3 == 0 ? ";2;100;0;0@" : ";2;0;100;0@");
        }
        assertThat(drawn(sixel(body.toString()))).isEqualTo("RGG".repeat(1000));
    }

    @Test
    void readsEightBitControlsAndSkipsComments() {
        assertThat(drawn(bytes("\033P//~TITLE=q~~\033\\\033P$qm\033\\\u00909;1q" + RED + "@\u009c")))
                .isEqualTo("R");
    }

    @Test
    void registersLastFromOneStringToTheNext() {
        assertThat(drawn(bytes("\033Pq" + GREEN + "\033\\\033P9;1q#2@\033\\"))).isEqualTo("G");
    }

    @Test
    void stringsInDisplayModeMakeOnePicture() {
        String two = "\033P9;1q" + RED + "@@\033\\\033P9;1q" + GREEN + "?@@\033\\";
        assertThat(DECODER.decodeAll(bytes(two)).values()).map(Wire::letters).containsExactly("RR", ".GG");
        assertThat(DECODER.decodeAll(bytes("\033[?80h" + two)).values())
                .map(Wire::letters)
                .containsExactly("RGG");
    }

    @Test
    void pictureThatIsCutShortGivesItsPixelsAndAFault() {
        Parsed<Raster> parsed = DECODER.decodeAll(bytes("\033P9;1q" + RED + "@@"));
        assertThat(parsed.values()).map(Wire::letters).containsExactly("RR");
        assertThat(parsed.faults()).singleElement().asString().contains("cut off");
    }

    /** Each disturbance makes the guess for the second half wrong in another way. */
    @ParameterizedTest
    @CsvSource({"''", "#1;2;0;0;100", "\"2;1", "%", "!999999999~"})
    void twoThreadsGiveWhatOneGives(String disturbance) {
        SixelDecoder.Builder keeping = SixelDecoder.builder().redefinition(SixelDecoder.Redefinition.KEEP);
        for (int disturbedLine : new int[] {20, 80}) {
            StringBuilder body = new StringBuilder(RED + GREEN);
            for (int line = 0; line < 100; line++) {
                body.append(line == disturbedLine ? disturbance : "").append(line % 3 == 0 ? "" : "#1");
                body.append("~T!7?i".repeat(100 + line))
                        .append("$#2")
                        .append("?N!5B".repeat(90))
                        .append('-');
            }
            byte[] bytes = sixel("9;0", body + "~!0~");
            assertThat(keeping.threads(2).build().decodeAll(bytes))
                    .isEqualTo(keeping.threads(1).build().decodeAll(bytes));
        }
    }

    @Test
    void bytesWithoutAPictureAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SixelDecoder.decode(bytes("text\033Pq\033\\")))
                .withMessageContaining("no sixel picture");
    }
}
