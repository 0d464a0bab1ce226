package dev.termgfx.display;

import static dev.termgfx.display.Streams.noise;
import static dev.termgfx.display.Streams.printedText;
import static dev.termgfx.display.Streams.speaking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Passthrough;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.Feature;
import dev.termgfx.detect.Protocol;
import dev.termgfx.detect.Source;
import dev.termgfx.detect.Support;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Drawing faults that other libraries have shipped. {@link PrintTest} has text that overwrites a picture or leaves a
 * gap, and {@link PlaybackTest} has frames that pile up or stand still.
 */
class KnownFaultsTest {
    private static final Pattern STRING = Pattern.compile("\\e[P_\\]][^\\e\\a]*(\\e\\\\|\\a)");

    private static List<String> strings(String stream) {
        return STRING.matcher(stream).results().map(MatchResult::group).toList();
    }

    private static void assertDraws(String stream, Raster expected) {
        Emulator terminal = Emulator.builder().cellSize(new PixelSize(10, 20)).build();
        terminal.write(stream);
        assertThat(terminal.faults()).isEmpty();
        assertThat(terminal.screenshot().crop(expected.bounds())).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(names = {"KITTY", "PLACEHOLDERS", "SIXEL", "ITERM2"})
    void noSequenceIsLongerThanTheRouteCarries(Protocol protocol) throws IOException {
        Raster picture = noise(300, 190);

        String stream = printedText(speaking(protocol).maxSequenceBytes(5000), picture);

        assertThat(strings(stream)).hasSizeGreaterThan(1).allMatch(sequence -> sequence.length() <= 5000);
        assertDraws(stream, picture);
    }

    @Test
    void iterm2UsesPartsWhereTheTerminalHasThem() throws IOException {
        Raster picture = noise(300, 190);

        String stream = printedText(
                speaking(Protocol.ITERM2).maxSequenceBytes(5000).support(Feature.ITERM2_MULTIPART, Support.YES),
                picture);

        assertThat(stream).containsOnlyOnce("MultipartFile=");
        assertThat(strings(stream)).allMatch(sequence -> sequence.length() <= 5000);
        assertDraws(stream, picture);
    }

    @Test
    void aRouteThatCarriesTooLittleSaysSo() {
        assertThatThrownBy(() -> printedText(speaking(Protocol.SIXEL).maxSequenceBytes(40), noise(30, 30)))
                .hasMessageContaining("more than sixel carries on this route");
    }

    @Test
    void sixelKeepsWithinTheTerminalsGeometry() throws IOException {
        Raster picture = noise(300, 190);

        String stream = printedText(speaking(Protocol.SIXEL).sixelGeometry(new PixelSize(99, 99)), picture);

        assertThat(strings(stream)).allMatch(sixel -> sixel.matches("(?s).*q\"1;1;\\d\\d;\\d\\d#.*"));
        assertDraws(stream, picture);
    }

    @Test
    void sixelKeepsWithinTheTerminalsRegisters() throws IOException {
        Raster ramp = Raster.generate(256, 6, (x, y) -> 0xFF000000 | x * 0x010101);

        assertThat(printedText(speaking(Protocol.SIXEL).sixelRegisters(4), ramp))
                .contains("#3;2;")
                .doesNotContain("#4");
    }

    @ParameterizedTest
    @EnumSource(names = {"KITTY", "PLACEHOLDERS", "ITERM2"})
    void withAnUnknownCellSizeThePictureStillEndsAboveTheNextLine(Protocol protocol) throws IOException {
        Emulator terminal =
                Emulator.builder().grid(Rig.GRID).cellSize(new PixelSize(5, 10)).build();
        Capabilities guessed = Capabilities.builder().protocol(protocol).build();
        try (Rig rig = new Rig(terminal, builder -> builder.capabilities(guessed))) {
            rig.display.print(Rig.quarters(new PixelSize(40, 40)));
            terminal.write("below");

            assertThat(rig.display.capabilities().cellSize().source()).isEqualTo(Source.GUESS);
            assertThat(rig.map()).isEqualTo("RRGG/BBYY/below");
        }
    }

    @Test
    void sharedMemoryAndFilesAreNotUsedUnlessTheTerminalHasReadOne() throws IOException {
        try (Rig remote = new Setup(Profile.KITTY, null).open()) {
            remote.display.print(noise(90, 90));

            assertThat(remote.takeOutput()).contains("a=T").doesNotContainPattern("[G,]t=[stf]");
        }
    }

    @Test
    void sharedMemoryIsNotUsedForAStream() throws IOException {
        Capabilities.Builder local = speaking(Protocol.KITTY).support(Feature.KITTY_SHARED_MEMORY, Support.YES);

        assertThat(printedText(local, noise(90, 90))).contains("a=T").doesNotContain("t=s");
    }

    @OnEverySetup
    void aPictureOnTheLastRowDoesNotScrollTheScreen(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.terminal.write("top");

            rig.display.place(rig.filled(4, 4, Rig.RED), new CellRect(8, 4, 4, 4));

            assertThat(rig.map()).startsWith("top////........RRRR/........RRRR/........RRRR");
        }
    }

    @Test
    void footAndMltermGetTheLastRowInWholeBands() throws IOException {
        for (Profile profile : List.of(Profile.FOOT, Profile.MLTERM)) {
            try (Rig rig = new Setup(profile, Protocol.SIXEL).open()) {
                rig.display.place(rig.filled(2, 2, Rig.RED), new CellRect(0, 6, 2, 2));

                assertThat(rig.map()).isEqualTo("//////RR/RR");
                assertThat(rig.takeOutput())
                        .contains(";" + rig.pixels(2, 2).height() / 6 * 6 + "#")
                        .doesNotContain("-\033\\");
                assertThat(rig.terminal.isModeSet(8452)).isFalse();
            }
        }
    }

    @Test
    void whereTheLastBandWouldAddARowItIsLeftOut() throws IOException {
        try (Rig rig = new Setup(Profile.KONSOLE, Protocol.SIXEL).open()) {
            rig.terminal.write("\033[8Habove\r\n");
            rig.display.print(rig.filled(2, 4, Rig.RED));
            rig.terminal.write("below");

            assertThat(rig.map()).isEqualTo("//above/RR/RR/RR/RR/below");
        }
    }

    @Test
    void sixelPixelsAreSquareAndHolesStayOpen() throws IOException {
        assertThat(printedText(speaking(Protocol.SIXEL), noise(7, 5))).containsPattern("\\eP\\d*;1(;\\d*)?q\"1;1;7;5#");
    }

    @Test
    void kittyChunksHold4096CharactersAndOnlyTheLastIsPadded() throws IOException {
        List<String> chunks = strings(printedText(speaking(Protocol.KITTY), noise(200, 200)));

        assertThat(chunks.subList(0, chunks.size() - 1))
                .isNotEmpty()
                .allMatch(chunk -> chunk.matches("\\e_G[^;]*m=1[^;]*;[A-Za-z0-9+/]{4096}\\e\\\\"));
        assertThat(chunks.get(chunks.size() - 1)).matches("\\e_G[^;]*m=0[^;]*;.{1,4096}\\e\\\\");
    }

    @Test
    void twoDisplaysKeepTheirImagesApartAndDeleteOnlyTheirOwn() throws IOException {
        Emulator terminal = Emulator.of(Profile.KITTY);
        try (Rig first = new Rig(terminal, builder -> {})) {
            first.display.place(first.filled(1, 1, Rig.RED), new CellRect(0, 0, 1, 1));
            try (Rig second = new Rig(terminal, builder -> {})) {
                second.display.place(second.filled(1, 1, Rig.BLUE), new CellRect(1, 0, 1, 1));
                assertThat(first.map()).isEqualTo("RB");
            }

            assertThat(first.map()).isEqualTo("R");
            assertThat(terminal.kitty().images()).hasSize(1);
        }
        assertThat(terminal.kitty().images()).isEmpty();
    }

    @Test
    void underTmuxOnlyThePixelsBypassItSoThePictureGoesWithItsWindow() throws IOException {
        String stream =
                printedText(speaking(Protocol.PLACEHOLDERS).passthrough(List.of(Passthrough.TMUX)), noise(20, 20));
        assertThat(stream).startsWith("\033Ptmux;\033\033_G").containsOnlyOnce("tmux;");
        Emulator outer = Emulator.builder().cellSize(new PixelSize(10, 20)).build();
        Raster blank = outer.screenshot();

        outer.write(Passthrough.unwrap(stream.getBytes(StandardCharsets.UTF_8)));
        assertThat(outer.screenshot()).isNotEqualTo(blank);
        outer.write("\033[H\033[K");

        assertThat(outer.screenshot()).isEqualTo(blank);
    }

    @Test
    void aGrayBufferedImageKeepsItsLevels() throws IOException {
        BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        gray.getRaster().setSample(0, 0, 0, 100);
        try (Rig rig = Setup.reference(Protocol.KITTY).open()) {
            rig.display.place(Picture.of(gray), CellPosition.ORIGIN, Layout.cells(new GridSize(2, 2)));

            assertThat(rig.terminal.screenshot().argb(5, 5)).isEqualTo(0xFF646464);
        }
    }
}
