package dev.termgfx.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.ColorDepth;
import dev.termgfx.detect.Protocol;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.imaging.Animation;
import dev.termgfx.kitty.KittyCommand;
import dev.termgfx.kitty.TransmitAndPlace;
import dev.termgfx.kitty.TransmitFrame;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KittyBackendTest {
    private static final Setup KITTY = new Setup(Profile.KITTY, null);
    private static final Duration FRAME = Duration.ofMillis(100);

    private static long transmissions(Rig rig) {
        return rig.takeKittyCommands().stream()
                .filter(TransmitAndPlace.class::isInstance)
                .count();
    }

    @ParameterizedTest
    @EnumSource(names = {"KITTY", "PLACEHOLDERS"})
    void manyPlacementsMovesAndCutsSendThePictureOnce(Protocol protocol) throws IOException {
        try (Rig rig = new Setup(Profile.KITTY, protocol).open()) {
            Picture picture = rig.quarters(4, 2);
            Placement first = rig.display.place(picture, new CellRect(0, 0, 4, 2));
            rig.display.place(picture, new CellRect(5, 0, 4, 2));
            first.moveTo(new CellPosition(0, 1));
            first.hide();
            first.show();
            rig.display.setCovers(List.of(new CellRect(6, 0, 1, 1)));

            assertThat(transmissions(rig)).isEqualTo(1);
        }
    }

    @Test
    void aSmallerPlacementIsScaledByTheTerminal() throws IOException {
        try (Rig rig = KITTY.open()) {
            Picture picture = Picture.of(Rig.quarters(new PixelSize(300, 230)));
            rig.display.place(picture, new CellRect(0, 0, 8, 8));
            rig.display.place(picture, new CellRect(8, 0, 4, 8));

            assertThat(transmissions(rig)).isEqualTo(1);
            assertThat(rig.map()).startsWith("RRRRGGGGRRGG/");
        }
    }

    @Test
    void movingACropSendsNoPixels() throws IOException {
        try (Rig rig = KITTY.open()) {
            PixelSize cell = rig.pixels(1, 1);
            Layout layout = Layout.original().withCrop(new CellRect(0, 0, 2, 1).toPixels(cell));
            Placement placement = rig.display.place(rig.quarters(4, 2), CellPosition.ORIGIN, layout);

            placement.setCrop(new CellRect(1, 1, 2, 1).toPixels(cell));

            assertThat(transmissions(rig)).isEqualTo(1);
            assertThat(rig.map()).isEqualTo("BY");
        }
    }

    @Test
    void theLeastRecentlyUsedPictureIsFreedAndSentAgainWhenNeeded() throws IOException {
        Emulator terminal = Emulator.builder().cellSize(new PixelSize(10, 20)).build();
        try (Rig rig = new Rig(terminal, builder -> builder.cacheBytes(2 * 4 * 100 * 100 + 4096))) {
            Picture red = rig.filled(10, 5, Rig.RED);
            Picture green = rig.filled(10, 5, Rig.GREEN);
            Placement placement = rig.display.place(red, CellPosition.ORIGIN, Layout.original());
            placement.setPicture(green);
            placement.setPicture(red);
            placement.setPicture(rig.filled(10, 5, Rig.BLUE));
            assertThat(transmissions(rig)).isEqualTo(3);
            assertThat(terminal.kitty().images()).hasSize(2);

            placement.setPicture(red);
            assertThat(transmissions(rig)).isZero();
            placement.setPicture(green);
            assertThat(transmissions(rig)).isEqualTo(1);
            assertThat(rig.map()).startsWith("GGGG");
        }
    }

    @Test
    void whatIsOnTheScreenIsKeptBeyondTheBudget() throws IOException {
        try (Rig rig = new Rig(KITTY, builder -> builder.cacheBytes(0))) {
            rig.display.place(rig.filled(1, 1, Rig.RED), new CellRect(0, 0, 1, 1));
            rig.display.place(rig.filled(1, 1, Rig.BLUE), new CellRect(1, 0, 1, 1));

            assertThat(rig.map()).isEqualTo("RB");
        }
    }

    @Test
    void anAnimationIsSentOnceAsChangedRectanglesAndPlaysWithoutTheProgram() throws IOException {
        try (Rig rig = KITTY.open()) {
            Animation animation = Animation.of(dotFrames(), FRAME);

            assertThat(rig.display.play(Picture.of(animation), Layout.auto()).leaveToTerminal())
                    .isTrue();
            rig.display.close();

            assertThat(framesSent(rig)).containsExactly(new PixelRect(4, 4, 2, 2), new PixelRect(0, 0, 1, 1));
            assertThat(rig.terminal.screenshot().argb(5, 5)).isEqualTo(Rig.RED.argb());
            rig.terminal.advance(FRAME.multipliedBy(4).plusMillis(50));
            assertThat(rig.terminal.screenshot().argb(5, 5)).isEqualTo(Rig.BLUE.argb());
        }
    }

    @Test
    void aStoredAnimationOutlastsHidingButNotItsPlacement() throws IOException {
        try (Rig rig = KITTY.open()) {
            Picture animation = Picture.of(Animation.of(dotFrames(), FRAME));
            Placement placement = rig.display.place(animation, CellPosition.ORIGIN, Layout.original());
            Playback playback = placement.play(animation);
            playback.advance();
            rig.takeOutput();

            placement.hide();
            placement.show();
            playback.advance();
            assertThat(framesSent(rig)).isEmpty();

            placement.close();
            assertThat(rig.terminal.kitty().images())
                    .allMatch(image -> image.frames().size() == 1);
        }
    }

    @Test
    void aLiveSourcePatchesOneImage() throws IOException {
        try (Rig rig = KITTY.open()) {
            Iterator<Raster> frames = dotFrames().iterator();
            Playback playback =
                    rig.display.play(() -> Optional.of(new Frame(frames.next(), Duration.ZERO)), Layout.auto());
            for (int i = 0; i < 3; i++) {
                playback.advance();
            }

            assertThat(framesSent(rig)).containsExactly(new PixelRect(4, 4, 2, 2));
            assertThat(rig.terminal.kitty().images()).hasSize(1);
            assertThat(rig.terminal.screenshot().argb(5, 5)).isEqualTo(Rig.BLUE.argb());
        }
    }

    @Test
    void withoutKittysAnimationTheProgramMustDrawTheFrames() throws IOException {
        try (Rig rig = new Setup(Profile.KONSOLE, Protocol.KITTY).open();
                Playback playback = rig.display.play(Picture.of(Animation.of(dotFrames(), FRAME)), Layout.auto())) {
            assertThat(playback.leaveToTerminal()).isFalse();
            assertThat(framesSent(rig)).isEmpty();
        }
    }

    @Test
    void placeholdersAreSplitWhereTheirMarksRunOut() throws IOException {
        Emulator wide = Emulator.builder()
                .grid(new GridSize(400, 4))
                .cellSize(new PixelSize(4, 8))
                .build();
        try (Rig rig = new Rig(wide, builder -> builder.protocol(Protocol.PLACEHOLDERS))) {
            rig.display.print(rig.quarters(400, 2));

            assertThat(rig.map())
                    .isEqualTo("R".repeat(200) + "G".repeat(200) + "/" + "B".repeat(200) + "Y".repeat(200));
        }
    }

    @Test
    void placeholdersNeedNoTrueColor() throws IOException {
        try (Rig rig =
                new Rig(Setup.reference(Protocol.PLACEHOLDERS), builder -> builder.colorDepth(ColorDepth.ANSI_256))) {
            rig.display.print(rig.quarters(2, 2));

            assertThat(rig.takeOutput()).contains("\033[38;5;").doesNotContain("38;2;");
            assertThat(rig.map()).isEqualTo("RG/BY");
        }
    }

    /** A red square, then twice the same with a small blue one in it. */
    private static List<Raster> dotFrames() {
        Raster dotted = Raster.generate(20, 20, (x, y) -> (x / 2 == 2 && y / 2 == 2 ? Rig.BLUE : Rig.RED).argb());
        return List.of(Raster.filled(20, 20, Rig.RED), dotted, dotted);
    }

    private static List<PixelRect> framesSent(Rig rig) throws IOException {
        List<PixelRect> areas = new ArrayList<>();
        for (KittyCommand command : rig.takeKittyCommands()) {
            if (command instanceof TransmitFrame frame) {
                areas.add(PixelRect.of(
                        frame.position(),
                        Picture.read(frame.data().bytes().orElseThrow()).size()));
            }
        }
        return areas;
    }
}
