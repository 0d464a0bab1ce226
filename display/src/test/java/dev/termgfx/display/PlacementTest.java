package dev.termgfx.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.ColorDepth;
import dev.termgfx.detect.Protocol;
import dev.termgfx.display.art.StyledRows;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlacementTest {
    private static Placement place(Rig rig, Picture picture, int column, int row) throws IOException {
        return rig.display.place(picture, new CellPosition(column, row), Layout.original());
    }

    @OnEverySetup
    void aMoveLeavesNothingBehind(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            Placement placement = place(rig, rig.quarters(4, 2), 1, 1);
            assertThat(rig.map()).isEqualTo("/.RRGG/.BBYY");

            placement.moveTo(new CellPosition(3, 2));

            assertThat(rig.map()).isEqualTo("//...RRGG/...BBYY");
            assertThat(placement.cells()).isEqualTo(new CellRect(3, 2, 4, 2));
        }
    }

    @OnEverySetup
    void sizeCropAndPictureCanChange(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            Placement placement = rig.display.place(rig.quarters(4, 2), new CellRect(0, 0, 8, 4));
            assertThat(rig.map()).isEqualTo("RRRRGGGG/RRRRGGGG/BBBBYYYY/BBBBYYYY");

            placement.setLayout(Layout.cells(new GridSize(4, 2)));
            assertThat(rig.map()).isEqualTo("RRGG/BBYY");

            PixelSize quarter = rig.pixels(2, 1);
            placement.setCrop(PixelRect.of(new PixelPosition(quarter.width(), quarter.height()), quarter));
            assertThat(rig.map()).isEqualTo("YYYY/YYYY");

            placement.setPicture(rig.filled(4, 2, Rig.BLUE));
            assertThat(rig.map()).isEqualTo("BBBB/BBBB");
        }
    }

    @OnEverySetup
    void hideShowAndClose(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.terminal.write("a\033[1;4Hb");
            Placement placement = place(rig, rig.quarters(2, 2), 1, 0);

            placement.hide();
            assertThat(rig.map()).isEqualTo("a..b");
            placement.show();
            assertThat(rig.map()).isEqualTo("aRGb/.BY");
            placement.close();
            assertThat(rig.map()).isEqualTo("a..b");
            assertThatThrownBy(placement::show).hasMessage("the placement is closed");
        }
    }

    @OnEverySetup
    void aViewportClips(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            Placement placement = place(rig, rig.quarters(4, 4), 0, 0);

            placement.setViewport(new CellRect(1, 1, 9, 2));
            assertThat(rig.map()).isEqualTo("/.RGG/.BYY");

            placement.clearViewport();
            assertThat(rig.map()).isEqualTo("RRGG/RRGG/BBYY/BBYY");
        }
    }

    @OnEverySetup
    void theEdgesOfTheScreenClipAndNothingScrolls(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.terminal.write("\033[1;10Htop");
            Placement placement = place(rig, rig.quarters(4, 4), -1, -1);
            assertThat(rig.map()).isEqualTo("RGG......top/BYY/BYY");

            placement.moveTo(new CellPosition(9, 6));
            placement.moveTo(new CellPosition(9, 3));

            assertThat(rig.map()).isEqualTo(".........top///.........RRG/.........RRG/.........BBY/.........BBY");
            assertThat(rig.terminal.scrollback()).isEmpty();

            placement.moveTo(new CellPosition(Integer.MAX_VALUE, Integer.MIN_VALUE));
            assertThat(rig.map()).isEqualTo(".........top");
        }
    }

    @OnEverySetup
    void aPictureIsCutAroundACoverAndHealsWhenItGoes(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            place(rig, rig.quarters(4, 4), 0, 0);

            rig.terminal.write("\033[2;2Hok");
            rig.display.setCovers(List.of(new CellRect(1, 1, 2, 1)));
            assertThat(rig.map()).isEqualTo("RRGG/RokG/BBYY/BBYY");
            assertThat(Rig.letter(rig.terminal
                            .screenshot()
                            .argb(rig.pixels(1, 1).width(), rig.pixels(1, 1).height())))
                    .isEqualTo('.');

            rig.terminal.write("\033[2;2H  ");
            rig.display.setCovers(List.of());
            assertThat(rig.map()).isEqualTo("RRGG/RRGG/BBYY/BBYY");
        }
    }

    @OnEverySetup
    void zIndexStacksAndWhatWasHiddenComesBack(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            Placement red = place(rig, rig.filled(3, 2, Rig.RED), 0, 0);
            Placement blue = place(rig, rig.filled(3, 2, Rig.BLUE), 2, 1);
            assertThat(rig.map()).isEqualTo("RRR/RRBBB/..BBB");

            red.setZIndex(1);
            assertThat(rig.map()).isEqualTo("RRR/RRRBB/..BBB");

            red.close();
            assertThat(rig.map()).isEqualTo("/..BBB/..BBB");
            blue.close();
            assertThat(rig.map()).isEmpty();
        }
    }

    @OnEverySetup
    void aBatchIsOneWriteThatKeepsTheCursorAndItsColors(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.terminal.write("\033[6;3H\033[48;2;0;0;255;44m");
            Picture picture = rig.quarters(2, 2);
            Placement first = place(rig, picture, 0, 0);
            rig.takeWrites();

            rig.display.batch(() -> {
                first.moveTo(new CellPosition(5, 5));
                first.moveTo(new CellPosition(3, 0));
                place(rig, picture, 6, 0);
                assertThat(rig.takeWrites()).isEmpty();
            });

            assertThat(rig.takeWrites()).hasSize(1);
            assertThat(rig.map()).isEqualTo("...RG.RG/...BY.BY");
            assertThat(rig.terminal.cursor()).isEqualTo(new CellPosition(2, 5));
            rig.terminal.write(" ");
            assertThat(rig.map()).endsWith("/..B");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateIsSynchronizedAndOneThatChangesNothingWritesNothing(Protocol protocol) throws IOException {
        try (Rig rig = Setup.reference(protocol).open()) {
            Placement placement = place(rig, rig.quarters(2, 2), 1, 1);
            assertThat(rig.takeOutput()).startsWith("\033[?2026h").endsWith("\033[?2026l");

            placement.moveTo(new CellPosition(1, 1));
            rig.display.refresh();

            assertThat(rig.takeOutput()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOpaquePictureReplacesAnotherWithoutErasingFirst(Protocol protocol) throws IOException {
        try (Rig rig = Setup.reference(protocol).open()) {
            Placement placement = place(rig, Picture.of(Raster.filled(25, 33, Rig.RED)), 1, 1);
            rig.takeOutput();

            placement.setPicture(Picture.of(Raster.filled(25, 33, Rig.BLUE)));

            assertThat(rig.takeOutput()).doesNotContainPattern("\\e\\[\\d*[XJK]");
            assertThat(rig.map()).startsWith("/.BB");
        }
    }

    @ParameterizedTest
    @MethodSource(Setup.GRAPHICS)
    void aPixelPositionIsExact(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.display.place(Picture.of(Raster.filled(21, 30, Rig.RED)), new PixelPosition(13, 27), Layout.original());

            Raster screen = rig.terminal.screenshot();
            String corners = "" + Rig.letter(screen.argb(13, 27)) + Rig.letter(screen.argb(33, 56));
            String outside = "" + Rig.letter(screen.argb(12, 27)) + Rig.letter(screen.argb(13, 26))
                    + Rig.letter(screen.argb(34, 56)) + Rig.letter(screen.argb(33, 57));
            assertThat(corners + outside).isEqualTo("RR....");
        }
    }

    @OnEverySetup
    void aResizeLaysOutAgain(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.display.place(
                    rig.quarters(2, 2), CellPosition.ORIGIN, Layout.auto().withWidth(Length.percent(50)));
            assertThat(rig.map()).startsWith("RRRGGG/");

            rig.terminal.resize(new GridSize(8, 8));
            rig.display.refresh();

            assertThat(rig.map()).isEqualTo("RRGG/RRGG/BBYY/BBYY");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewFontSizeKeepsThePictureInItsCells(Protocol protocol) throws IOException {
        try (Rig rig = Setup.reference(protocol).open()) {
            rig.display.place(rig.quarters(2, 2), new CellRect(2, 1, 2, 2));

            rig.terminal.resize(Rig.GRID, rig.pixels(2, 2));
            rig.display.refresh();

            assertThat(rig.map()).isEqualTo("/..RG/..BY");
        }
    }

    @OnEverySetup
    void redrawRestoresAClearedScreen(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            place(rig, rig.quarters(2, 2), 0, 0);
            rig.terminal.write("\033[2J");

            rig.display.redraw();

            assertThat(rig.map()).isEqualTo("RG/BY");
        }
    }

    @OnEverySetup
    void closingRemovesPlacementsAndNothingElse(Setup setup) throws IOException {
        try (Rig rig = setup.open()) {
            rig.display.print(rig.quarters(2, 2));
            place(rig, rig.quarters(2, 2), 4, 0);

            rig.display.close();

            assertThat(rig.map()).isEqualTo("RG/BY");
            assertThatThrownBy(() -> place(rig, rig.quarters(2, 2), 0, 0)).hasMessage("the display is closed");
        }
    }

    @OnEverySetup
    void aToolkitCanWriteTheRowsItself(Setup setup) throws IOException {
        try (Rig rig = new Rig(setup, builder -> builder.colorDepth(ColorDepth.TRUE_COLOR))) {
            StyledRows rows = rig.display.rows(rig.quarters(4, 2), Layout.auto().withPadding(new Padding(0, 0, 0, 1)));

            rig.terminal.write(rows);

            assertThat(rows.size()).isEqualTo(new GridSize(5, 2));
            assertThat(rig.map()).isEqualTo(".RRGG/.BBYY");
        }
    }

    @Test
    void aPlacementThatFailsLeavesTheOthersWorking() throws IOException {
        try (Rig rig = Setup.reference(Protocol.SIXEL).open()) {
            Placement good = place(rig, rig.quarters(2, 2), 0, 0);
            Placement bad = place(rig, rig.quarters(2, 2), 4, 0);

            assertThatThrownBy(() -> bad.setCrop(new PixelRect(900, 900, 1, 1))).hasMessageContaining("outside");
            good.moveTo(new CellPosition(1, 0));
            assertThat(rig.map()).isEqualTo(".RG/.BY");

            bad.setLayout(Layout.original());
            assertThat(rig.map()).isEqualTo(".RG.RG/.BY.BY");
        }
    }
}
