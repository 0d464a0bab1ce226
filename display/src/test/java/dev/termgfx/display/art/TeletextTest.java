package dev.termgfx.display.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import org.junit.jupiter.api.Test;

class TeletextTest {
    private static final int BLACK = 0xFF000000;

    @Test
    void theSixDotsTakeBits0To4And6() {
        Raster oneDotEach = Raster.generate(12, 3, (x, y) -> x / 2 == 2 * y + x % 2 ? 0xFFFFFFFF : BLACK);

        assertThat(Teletext.mosaics(oneDotEach, new GridSize(6, 1)))
                .containsExactly(new byte[] {0x21, 0x22, 0x24, 0x28, 0x30, 0x60});
    }

    @Test
    void aColorAttributeGoesWhereItCostsNothing() {
        int[] colors = {BLACK, 0xFFFF0000, 0xFFFF0000, BLACK, 0xFF00FFFF};
        Raster stripes = Raster.generate(10, 3, (x, y) -> y == 0 ? colors[x / 2] : BLACK);

        assertThat(Teletext.coloredMosaics(stripes, new GridSize(5, 1)))
                .containsExactly(new byte[] {0x11, 0x23, 0x23, 0x16, 0x23});
    }

    @Test
    void aNewBackgroundGivesTwoColorsInOneCell() {
        Raster yellowOnBlue = Raster.generate(16, 3, (x, y) -> x >= 6 && y == 2 ? 0xFFFFFF00 : 0xFF0000FF);

        assertThat(Teletext.coloredMosaics(yellowOnBlue, new GridSize(8, 1)))
                .containsExactly(new byte[] {0x14, 0x1D, 0x13, 0x70, 0x70, 0x70, 0x70, 0x70});
    }
}
