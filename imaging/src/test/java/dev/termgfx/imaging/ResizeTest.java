package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.testing.Corpus;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResizeTest {
    @ParameterizedTest
    @EnumSource(Resampling.class)
    void aFlatColourStaysAsItIsAtAnySize(Resampling resampling) {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Rgba color = Rgba.ofArgb(random.nextInt() | (round % 2 == 0 ? 0xFF000000 : 0x01000000));
            Raster image = Raster.filled(1 + random.nextInt(40), 1 + random.nextInt(40), color);
            var size = new PixelSize(1 + random.nextInt(40), 1 + random.nextInt(40));
            assertThat(Rasters.resize(image, size, resampling))
                    .isEqualTo(Raster.filled(size.width(), size.height(), color));
        }
    }

    @ParameterizedTest
    @EnumSource(Resampling.class)
    void theColourOfTransparentPixelsNeverShows(Resampling resampling) {
        Raster image = Raster.generate(30, 30, (x, y) -> (x / 3 + y / 3) % 2 == 0 ? 0x00FF0000 : 0xFF0000FF);
        for (int side : new int[] {7, 64}) {
            int[] pixels =
                    Rasters.resize(image, new PixelSize(side, side), resampling).toArgb();
            assertThat(Arrays.stream(pixels)
                            .filter(p -> p >>> 24 != 0)
                            .map(p -> p & 0xFFFFFF)
                            .distinct())
                    .containsExactly(0xFF);
        }
    }

    @Test
    void boxWeighsEachPixelByTheAreaThatIsCovered() {
        assertThat(Rasters.resize(
                        Pictures.row(0xFF000000, 0xFF00005A, 0xFF0000F0), new PixelSize(2, 1), Resampling.BOX))
                .isEqualTo(Pictures.row(0xFF00001E, 0xFF0000BE));
    }

    @ParameterizedTest
    @CsvSource({"BILINEAR, Triangle, 211, 97", "LANCZOS3, Lanczos, 211, 97", "LANCZOS3, Lanczos, 900, 600"})
    void aPhotoComesOutAsFromImageMagick(Resampling resampling, String filter, int width, int height)
            throws IOException {
        var size = new PixelSize(width, height);
        Raster expected = Pictures.magick(
                        Corpus.path("photos/kodim23.png"), size, "-filter", filter, "-resize", size + "!")
                .get(0);
        // ImageMagick rounds down to 8 bits, which alone makes half a level on three channels of four.
        assertThat(Pictures.meanDifference(Rasters.resize(Pictures.photo(), size, resampling), expected))
                .isLessThan(0.4);
    }

    @Test
    void upscalingRepeatsEachPixel() {
        Raster image = Pictures.noise(5, 4, 1);
        assertThat(Rasters.upscale(image, 3)).isEqualTo(Raster.generate(15, 12, (x, y) -> image.argb(x / 3, y / 3)));
    }

    @Test
    void theChangedAreaIsTheSmallestThatHoldsEveryChange() {
        Raster before = Raster.filled(9, 9, Rgba.TRANSPARENT);
        Raster after = Raster.generate(9, 9, (x, y) -> (x == 6 && y == 2) || (x == 3 && y == 7) ? -1 : 0);
        assertThat(Rasters.changedArea(before, after)).isEqualTo(new PixelRect(3, 2, 4, 6));
        assertThat(Rasters.changedArea(after, after).isEmpty()).isTrue();
    }

    @Test
    void alphaIsFlattenedOrThresholded() {
        Raster image = Pictures.row(0x7FFFFFFF, 0x80FFFFFF);
        assertThat(Rasters.flatten(image, Rgba.BLACK)).isEqualTo(Pictures.row(0xFF7F7F7F, 0xFF808080));
        assertThat(Rasters.thresholdAlpha(image)).isEqualTo(Pictures.row(0, -1));
    }
}
