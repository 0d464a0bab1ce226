package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.color.internal.ColorSearch;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultReductionTest {
    private static final Palette BLACK_AND_WHITE = Palette.of(Rgba.BLACK, Rgba.WHITE);

    private static Raster noise(int width, int height) {
        return Raster.wrap(
                width,
                height,
                new Random(1)
                        .ints((long) width * height)
                        .map(pixel -> pixel | 0xFF000000)
                        .toArray());
    }

    @Test
    void coloursThatFitAreKeptAndMappedExactly() {
        Raster image = Raster.generate(40, 5, (x, y) -> 0xFF000000 | x);
        assertThat(Dither.standard()
                        .apply(image, Quantizer.adaptive().palette(image, 40))
                        .toRaster())
                .isEqualTo(image);
    }

    @Test
    void paletteFindsTheMiddleOfEachCluster() {
        int[] middles = {0x202020, 0xE02020, 0x20E020, 0x2020E0};
        Raster image = Raster.generate(90, 40, (x, y) -> 0xFF000000 | middles[y % 4] + (x % 9 - 4) * 0x010101);
        assertThat(Quantizer.adaptive().palette(image, 4).colors())
                .containsExactlyInAnyOrderElementsOf(Palette.ofRgb(middles).colors());
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 400, 700, 1000})
    void smallMarkInAColourOfItsOwnIsKept(int left) {
        Raster image = Raster.generate(
                1600,
                900,
                (x, y) -> x >= left && x < left + 5 && y >= 500 && y < 505
                        ? 0xFFFF0000
                        : 0xFF000000 | (x / 40) << 8 | (y / 20));
        assertThat(Quantizer.adaptive().palette(image, 256).colors()).contains(Rgba.of(255, 0, 0));
    }

    @Test
    void transparentPixelsHaveNoSayHoweverManyTheyAre() {
        Raster image = Raster.generate(600, 600, (x, y) -> y == 7 && x < 9 ? 0xFF000000 | x : 0x00FF0000);
        assertThat(Quantizer.adaptive().palette(image, 2).colors()).hasSize(2).allMatch(color -> color.red() == 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 128, 220})
    void flatGreyKeepsItsMean(int level) {
        Raster dithered = Dither.standard()
                .apply(Raster.filled(200, 200, Rgba.of(level, level, level)), BLACK_AND_WHITE)
                .toRaster();
        assertThat(Arrays.stream(dithered.toArgb())
                        .map(pixel -> pixel & 0xFF)
                        .average()
                        .orElseThrow())
                .isCloseTo(level, within(2.0));
    }

    /** One pixel that is not opaque sends the whole picture the plain way, a row at a time. */
    @Test
    void threeRowsAtOnceGiveWhatOneAtATimeGives() {
        Raster opaque = noise(101, 50);
        int[] pixels = opaque.toArgb();
        pixels[0] &= 0xFEFFFFFF;
        Palette palette = Quantizer.adaptive().palette(opaque, 64);
        IndexedRaster plain = Dither.standard().apply(Raster.wrap(101, 50, pixels), palette);
        assertThat(plain.argb(0, 0) >>> 24).isEqualTo(0xFE);
        assertThat(plain.withAlphaOf(opaque)).isEqualTo(Dither.standard().apply(opaque, palette));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 256, 3000})
    void searchByCubesFindsWhatAScanFinds(int size) {
        int[] palette = new Random(size).ints(size).toArray();
        ColorSearch search = new ColorSearch(palette);
        for (int color : noise(60, 50).toArgb()) {
            assertThat(search.nearest(color)).isEqualTo(ColorSearch.scan(palette, color));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 256, 20_000})
    void pixelWithoutNeighboursGetsTheNearestColourOfItsCell(int size) {
        Palette palette = Palette.ofRgb(new Random(size).ints(size).toArray());
        Raster colors = noise(60, 50);
        Raster apart = Raster.generate(120, 100, (x, y) -> x % 2 + y % 2 == 0 ? colors.argb(x / 2, y / 2) : 0);
        IndexedRaster mapped = Dither.standard().apply(apart, palette);
        for (int i = 0; i < 3000; i++) {
            int color = colors.argb(i % 60, i / 60);
            double best = Math.sqrt(ColorSearch.distance(color, palette.argb(palette.nearest(Rgba.ofArgb(color)))));
            double found = Math.sqrt(ColorSearch.distance(color, mapped.argb(i % 60 * 2, i / 60 * 2)));
            assertThat(found).isLessThanOrEqualTo(best + 6);
        }
    }

    @Test
    void recolouringMultipliesTheTwoAlphas() {
        IndexedRaster image = IndexedRaster.of(2, 1, BLACK_AND_WHITE, new int[] {0, 1})
                .withAlphaOf(Raster.ofArgb(2, 1, new int[] {0x80000000, 0xFF000000}))
                .withPalette(Palette.ofArgb(0x80FF0000, 0x400000FF));
        assertThat(image.toRaster().toArgb()).containsExactly(0x40FF0000, 0x400000FF);
    }

    @Test
    void wrongValuesAreRefusedByName() {
        assertThatIllegalArgumentException().isThrownBy(Palette::ofRgb).withMessageContaining("palette size");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IndexedRaster.of(1, 1, BLACK_AND_WHITE, new int[] {2}))
                .withMessageContaining("index");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IndexedRaster.of(2, 1, BLACK_AND_WHITE, new int[] {0}))
                .withMessageContaining("2x1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantizer.adaptive().palette(noise(1, 1), 0))
                .withMessageContaining("maxColors");
    }
}
