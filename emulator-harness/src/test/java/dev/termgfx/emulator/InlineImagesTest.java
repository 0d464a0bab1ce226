package dev.termgfx.emulator;

import static dev.termgfx.emulator.Terminals.GREEN;
import static dev.termgfx.emulator.Terminals.RED;
import static dev.termgfx.emulator.Terminals.after;
import static dev.termgfx.emulator.Terminals.colors;
import static dev.termgfx.emulator.Terminals.file;
import static dev.termgfx.emulator.Terminals.inline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.Images;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineImagesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reference|''|RG|2|0",
                "reference|;width=4|RRGG/RRGG|4|1",
                "reference|;height=40px|RRGG/RRGG|4|1",
                "reference|;width=60%;height=20%;preserveAspectRatio=0|RRRGGG|6|0",
                "reference|;width=6;height=1|RG|2|0",
                "reference|;width=4;doNotMoveCursor=1|RRGG/RRGG|0|0",
                "mlterm|;width=4|.RG|4|0",
                "mlterm|;height=2;doNotMoveCursor=1|RG|2|1",
                "mlterm|;width=6;height=2;preserveAspectRatio=0|.RRGG/.RRGG|6|1",
                "kitty|''|''|0|0"
            })
    void theSizeAndTheCursorFollowTheArguments(String profile, String arguments, String shown, int column, int row) {
        Emulator terminal = after(Profile.named(profile), inline(arguments, 2, 1));

        assertThat(colors(terminal)).isEqualTo(shown);
        assertThat(terminal.cursor()).isEqualTo(new CellPosition(column, row));
        assertThat(terminal.faults()).isEmpty();
    }

    @Test
    void anImageScrollsTheRegionUntilItFitsAndIsCutAtTheRight() {
        Emulator terminal = after("top\033[2;4r\033[4;9H" + inline("", 4, 4));

        assertThat(colors(terminal)).isEqualTo("/........RG/........RG/........RG");
        assertThat(terminal.line(0)).isEqualTo("top");
    }

    @Test
    void anAbsurdSizeDrawsOnlyWhatIsOnTheScreen() {
        Emulator terminal = after(inline(";width=2000000000;height=2000000000%;preserveAspectRatio=0", 2, 1));

        assertThat(colors(terminal)).isEqualTo("RRRRRRRRRR/".repeat(4) + "RRRRRRRRRR");
    }

    @Test
    void partsAreJoinedExceptOnTerminalsThatIgnoreThem() {
        String parts = inline("", 2, 1).replace("File=inline=1:", "MultipartFile=inline=1\007\033]1337;FilePart=")
                + "\033]1337;FileEnd\007";

        assertThat(colors(after(parts))).isEqualTo("RG");
        assertThat(colors(after(Profile.KONSOLE, parts))).isEmpty();
    }

    private static String blinking(int playCount) throws IOException {
        var gif = new ByteArrayOutputStream();
        List<Raster> frames = List.of(Raster.filled(10, 20, RED), Raster.filled(10, 20, GREEN));
        Images.writeGif(Animation.of(frames, Duration.ofMillis(100)).withPlayCount(playCount), gif);
        return file("inline=1", gif.toByteArray());
    }

    @Test
    void aGifPlaysOnTheClockAsOftenAsItSays() throws IOException {
        Emulator terminal = after(blinking(2));
        var seen = new StringBuilder();
        for (int step = 0; step < 6; step++) {
            seen.append(colors(terminal));
            terminal.advance(Duration.ofMillis(100));
        }

        assertThat(seen).hasToString("RGRGGG");
    }

    @Test
    void theOldestAnimationMakesRoomForANewOne() throws IOException {
        Limits roomForTwo = Limits.defaults().with(Limit.STORAGE_BYTES, 16_000);
        Emulator terminal =
                Terminals.small(Profile.REFERENCE).limits(roomForTwo).build();
        terminal.write(blinking(Animation.FOREVER).repeat(3));

        assertThat(colors(terminal)).isEqualTo(".RR");
    }

    @Test
    void aDownloadIsKeptAndNotShown() {
        Emulator terminal = after("\033]1337;File=name=YS50eHQ=;size=2:aGk=\007");

        assertThat(terminal.downloads()).singleElement().satisfies(file -> {
            assertThat(file.name()).contains("a.txt");
            assertThat(file.content()).asString().isEqualTo("hi");
        });
        assertThat(terminal.images()).isEmpty();
    }

    @Test
    void aFileThatIsNoPictureIsAnErrorAtItsOffset() {
        Emulator terminal = after("abc\033]1337;File=inline=1:aGk=\007d");

        assertThat(terminal.faults()).singleElement().asString().startsWith("error at byte 3: an inline image cannot");
        assertThat(terminal.text()).isEqualTo("abcd");
    }
}
