package dev.termgfx.emulator.assertj;

import static dev.termgfx.emulator.assertj.EmulatorAssertions.assertThat;
import static dev.termgfx.emulator.assertj.EmulatorAssertions.cell;
import static dev.termgfx.emulator.assertj.EmulatorAssertions.pixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.emulator.snapshot.Snapshots;
import dev.termgfx.emulator.snapshot.Tolerance;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssertionsTest {
    private static final Rgba RED = Rgba.of(255, 0, 0);

    private final Emulator terminal = Emulator.of(Profile.KITTY);

    @BeforeEach
    void draw() {
        terminal.write("100% 漢字\r\n\033_Ga=T,f=24,s=18,v=18;" + "/wAA".repeat(18 * 18) + "\033\\");
    }

    private void fails(Consumer<EmulatorAssert> assertion, String... words) {
        assertThatThrownBy(() -> assertion.accept(assertThat(terminal)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void trueClaimsPass() {
        assertThat(terminal)
                .hasNoProtocolErrors()
                .hasNoFaults()
                .hasText("100% 漢字\n")
                .containsText("% 漢")
                .hasLine(1, "")
                .hasTextAt(cell(7, 0), "字")
                .hasCursorAt(cell(2, 1))
                .hasImageAt(cell(1, 1))
                .hasNoImageAt(cell(2, 1))
                .hasImageCovering(new CellRect(0, 1, 2, 1))
                .hasImageCount(1)
                .hasColorAt(cell(1, 1), RED)
                .screenshot()
                .hasSize(new PixelSize(720, 432))
                .hasColorAt(pixel(3, 20), Rgba.of(253, 0, 0), Tolerance.perChannel(2));
    }

    @Test
    void wrongTextShowsTheScreen() {
        fails(that -> that.hasText("50%"), "0|50%", "0|100% 漢字");
        fails(that -> that.containsText("%d"), "Expected \"%d\" somewhere", "0|100% 漢字");
        fails(that -> that.hasLine(0, "x"), "Expected row 0 to be \"x\", but found \"100% 漢字\"");
        fails(that -> that.hasTextAt(cell(1, 0), "10"), "at cell(1, 0) to be \"10\", but found \"00\"");
        fails(that -> that.hasCursorAt(cell(0, 0)), "Expected the cursor at cell(0, 0), but found cell(2, 1)");
    }

    @Test
    void aWrongImageListsThoseThatAreThere() {
        String there = "KITTY image of 2x1 at cell(0, 1)";
        fails(that -> that.hasImageAt(cell(5, 5)), "Expected an image at cell(5, 5)", there);
        fails(that -> that.hasNoImageAt(cell(0, 1)), there);
        fails(that -> that.hasImageCovering(new CellRect(0, 1, 3, 1)), there);
        fails(that -> that.hasImageCount(2), there);
        fails(EmulatorAssert::hasNoImages, there);
    }

    @Test
    void aMissingImageNamesTheProtocolsThatTheProfileDraws() {
        terminal.write("\033c\033Pq~\033\\");

        fails(that -> that.hasImageAt(cell(0, 0)), "The profile kitty draws [KITTY]");
    }

    @Test
    void aWrongColorSaysWhatIsThere() {
        fails(that -> that.hasColorAt(cell(0, 1), Rgba.WHITE), "Expected #ffffff (exact)", "found #ff0000");
        fails(that -> that.hasColorAt(cell(80, 1), RED), "the screen is only 80x24");
        fails(that -> that.screenshot().hasColorAt(pixel(0, 20), Rgba.WHITE), "pixel(0, 20), but found #ff0000");
        fails(that -> that.screenshot().hasSize(new PixelSize(1, 1)), "but it is 720x432");
        fails(
                that -> that.screenshot().isCloseTo(Raster.filled(720, 432, Rgba.BLACK), Tolerance.EXACT),
                "pixels differ");
    }

    @Test
    void anUnfinishedSequenceIsAProtocolErrorShownAsText() {
        int offset = terminal.received().length;
        terminal.write("\033_Ga=p,i=9");

        fails(EmulatorAssert::hasNoProtocolErrors, "error at byte " + offset, "\\e_Ga=p,i=9");
    }

    @Test
    void snapshotsAreKeptByProfile(@TempDir Path folder) {
        Snapshots snapshots = Snapshots.in(folder).withFailureFolder(folder);
        assertThat(terminal).matchesSnapshot("chart", snapshots.updating()).matchesSnapshot("chart", snapshots);
        assertThat(folder.resolve("chart.kitty.png")).exists();

        terminal.write("!");
        fails(that -> that.matchesSnapshot("chart", snapshots), "does not match the snapshot");
    }

    @Test
    void softAssertionsCollectEachFailure() {
        var softly = new SoftAssertions();
        softly.proxy(EmulatorAssert.class, Emulator.class, terminal)
                .hasNoImages()
                .hasImageCount(1)
                .hasText("");

        assertThat(softly.errorsCollected()).hasSize(2);
    }
}
