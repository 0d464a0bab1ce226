package dev.termgfx.emulator.sixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expectations for xterm, foot, Konsole and mlterm follow the rules that probes of those terminals showed. */
class SixelEngineTest {
    private static final String RED = "#1;2;100;0;0#1";
    private static final String BLUE_UNDERNEATH = sixel("9;1", "#3;2;0;0;100#3" + bands(80, 10)) + "\033[H";

    private static Emulator terminal(String profile, String stream) {
        Emulator terminal = Emulator.builder()
                .profile(Profile.named(profile))
                .grid(new GridSize(20, 10))
                .cellSize(new PixelSize(10, 18))
                .background(Rgba.ofRgb(0x101010))
                .build();
        terminal.write(stream);
        return terminal;
    }

    private static String sixel(String parameters, String body) {
        return "\033P" + parameters + "q" + body + "\033\\";
    }

    private static String bands(int width, int count) {
        return String.join("-", Collections.nCopies(count, "!" + width + "~"));
    }

    private static String rgb(Emulator terminal, int x, int y) {
        return String.format("%06x", terminal.screenshot().argb(x, y) & 0xFFFFFF);
    }

    @ParameterizedTest
    @CsvSource({
        "reference, '', 4, 3", "vt340, '', 4, 3", "xterm, '', 4, 3", "foot, '', 0, 4", "konsole, '', 0, 4",
                "mlterm, '', 4, 4",
        "reference, 8452, 7, 3", "vt340, 8452, 4, 3", "xterm, 8452, 7, 3", "foot, 8452, 7, 3", "konsole, 8452, 0, 4",
                "mlterm, 8452, 7, 3",
        "reference, 80, 4, 2", "xterm, 80, 4, 2", "foot, 80, 4, 2", "konsole, 80, 4, 2", "mlterm, 80, 4, 2"
    })
    void cursorAfterAPictureOfTwoRows(String profile, String mode, int column, int row) {
        Emulator terminal = terminal(profile, "\033[?" + mode + "h\033[3;5H" + sixel("9;1", RED + bands(25, 6)));
        assertThat(terminal.cursor()).isEqualTo(new CellPosition(column, row));
    }

    @ParameterizedTest
    @CsvSource({"reference, 0", "vt340, 0", "xterm, 1", "foot, 1", "konsole, 1", "mlterm, 1"})
    void pictureThatJustFillsTheLastRowScrolls(String profile, int scrolled) {
        Emulator terminal = terminal(profile, "\033[10H" + sixel("9;1", RED + bands(10, 3)));
        assertThat(terminal.scrollback()).hasSize(scrolled);
        assertThat(terminal.images().get(0).cells().row()).isEqualTo(9 - scrolled);
    }

    @ParameterizedTest
    @CsvSource({
        "reference, 1, 0000ff, 0000ff", "reference, 0, 101010, 0000ff", "xterm, 1, 0000ff, 0000ff",
                "xterm, 0, 000000, 0000ff",
        "foot, 1, 0000ff, 0000ff", "foot, 0, 101010, 0000ff", "konsole, 1, 000000, 0000ff", "mlterm, 1, 101010, 101010"
    })
    void backgroundInAHoleAndUnderThePicture(String profile, int select, String hole, String under) {
        Emulator terminal = terminal(profile, BLUE_UNDERNEATH + sixel("9;" + select, "\"1;1;10;6" + RED + "~?~"));
        assertThat(rgb(terminal, 1, 0)).isEqualTo(hole);
        assertThat(rgb(terminal, 1, 10)).isEqualTo(under);
    }

    @ParameterizedTest
    @CsvSource({
        "reference, 00ff00",
        "vt340, 00ff00",
        "xterm, 00ff00",
        "konsole, 00ff00",
        "foot, ff0000",
        "mlterm, ff0000"
    })
    void redefinitionWithinAPicture(String profile, String color) {
        assertThat(rgb(terminal(profile, sixel("9;1", RED + "~#1;2;0;100;0#1~")), 0, 0))
                .isEqualTo(color);
    }

    @ParameterizedTest
    @CsvSource({"vt340, 00ff00", "reference, ff0000", "xterm, ff0000"})
    void redefinitionInALaterPictureWithSharedRegisters(String profile, String color) {
        String stream = "\033[?1070l" + sixel("9;1", RED + "~") + sixel("9;1", "#1;2;0;100;0");
        assertThat(rgb(terminal(profile, stream), 0, 0)).isEqualTo(color);
    }

    @ParameterizedTest
    @CsvSource({
        "reference, h, 3333cc",
        "reference, l, ff0000",
        "xterm, h, 3333cc",
        "xterm, l, ff0000",
        "foot, h, 101010",
        "foot, l, ff0000",
        "konsole, l, 3333cc",
        "mlterm, h, ff0000",
        "vt340, h, ff0000"
    })
    void registerOfAnEarlierPicture(String profile, String privateRegisters, String color) {
        String stream = "\033[?1070" + privateRegisters + sixel("9;1", RED + "~") + "\033[5H" + sixel("9;1", "#1~");
        assertThat(rgb(terminal(profile, stream), 0, 4 * 18)).isEqualTo(color);
    }

    @ParameterizedTest
    @CsvSource({"reference, 00ff00", "konsole, 00ff00", "mlterm, 00ff00", "xterm, ff0000", "foot, ff0000"})
    void definitionSelectsOrDoesNot(String profile, String color) {
        assertThat(rgb(terminal(profile, sixel("9;1", RED + "#2;2;0;100;0~")), 0, 0))
                .isEqualTo(color);
    }

    @ParameterizedTest
    @CsvSource({"reference, ff0000", "konsole, ff0000", "xterm, 101010", "foot, 101010", "mlterm, 101010"})
    void tallPixels(String profile, String secondBand) {
        assertThat(rgb(terminal(profile, sixel("9;1", "\"2;1" + RED + "~")), 0, 11))
                .isEqualTo(secondBand);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "4, 1", "5, 2"})
    void xtermKeepsRoomUnderTheLastBand(int bands, int scrolled) {
        assertThat(terminal("xterm", "\033[10H" + sixel("9;1", RED + bands(10, bands)))
                        .scrollback())
                .hasSize(scrolled);
    }

    @Test
    void xtermDrawsNothingOfAPictureThatDeclaresMoreThanItsLargest() {
        Emulator terminal = terminal("xterm", "\033[3H" + sixel("0;1", "\"1;1;1001;6" + RED + "~"));
        assertThat(terminal.images()).isEmpty();
        assertThat(terminal.cursor().row()).isEqualTo(1);
        assertThat(terminal.faults()).singleElement().asString().contains("larger than this terminal's");
    }

    @ParameterizedTest
    @CsvSource({
        "reference, 1;3;64, ?1;0;64S",
        "reference, 1;3;5000, ?1;3;0S",
        "reference, 2;1;0, ?2;0;200;180S",
        "reference, 2;3;50;60, ?2;0;50;60S",
        "reference, 4;1;0, ?4;1;0S",
        "reference, 1;5;0, ?1;2;0S",
        "vt340, 1;1;0, ''",
        "xterm, 1;4;0, ?1;0;1024S",
        "xterm, 1;3;1, ?1;3S",
        "xterm, 2;3;50;60, ''",
        "xterm, 2;2;0, ?2;3S",
        "xterm, 3;1;0, ?3;1S",
        "foot, 1;3;5000, ?1;0;1024S",
        "foot, 2;5;0, ''",
        "konsole, 1;3;64, ''",
        "konsole, 2;1;0, ?2;0;16384;16384S",
        "mlterm, 1;3;64, ?1;0;1024S",
        "mlterm, 2;1;0, ?1;3;0S"
    })
    void answersXtsmgraphics(String profile, String request, String reply) {
        byte[] answer = terminal(profile, "\033[?" + request + "S").takeReplies();
        assertThat(new String(answer, StandardCharsets.US_ASCII)).isEqualTo(reply.isEmpty() ? "" : "\033[" + reply);
    }

    @Test
    void derivedBehaviourHasItsOwnRegistersAndSize() {
        SixelBehavior small = SixelBehavior.REFERENCE.withColorRegisters(4).withMaxSize(new PixelSize(3, 3));
        Emulator terminal =
                Emulator.of(Profile.REFERENCE.toBuilder().sixel(small).build());
        terminal.write(sixel("9;1", RED + "#5!9~"));
        assertThat(rgb(terminal, 2, 2)).isEqualTo("ff0000");
        assertThat(rgb(terminal, 3, 2)).isEqualTo(rgb(terminal, 2, 3)).isEqualTo("000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"1;1;2000000000;2000000000~", "\"2000000000;1!200~"})
    void absurdPictureIsRefusedAndTheNextOneDrawn(String body) {
        Emulator terminal = terminal("reference", sixel("9;0", body) + sixel("9;1", RED + "~"));
        assertThat(terminal.faults()).singleElement().asString().contains("PIXELS");
        assertThat(rgb(terminal, 0, 0)).isEqualTo("ff0000");
    }

    @Test
    void absurdMovesAreClippedOnEveryProfile() {
        for (Profile profile : Profile.all()) {
            Emulator terminal = terminal(profile.name(), sixel("9;0", "!2000000000~\"2000000000;1----") + "\033[Hok");
            assertThat(terminal.line(0)).as(profile.name()).isEqualTo("ok");
        }
    }
}
