package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Pictures;
import dev.termgfx.imaging.Rasters;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class QuantizersTest {
    static Stream<Quantizer> fitting() {
        return Stream.of(Quantizers.medianCut(), Quantizers.octree());
    }

    @ParameterizedTest
    @MethodSource("fitting")
    void aFittedPaletteIsFullAndBeatsTheUniformOne(Quantizer quantizer) throws IOException {
        Raster photo = Rasters.resize(Pictures.photo(), new PixelSize(192, 128));
        for (int count : new int[] {8, 16, 256}) {
            Palette palette = quantizer.palette(photo, count);
            assertThat(palette.size()).isEqualTo(count);
            assertThat(error(photo, palette))
                    .isLessThan(error(photo, Quantizers.uniform().palette(photo, count)) / 2);
        }
        assertThat(quantizer.palette(photo, 1).size()).isOne();
    }

    @ParameterizedTest
    @MethodSource("fitting")
    void coloursThatFitAreKeptAndTransparentOnesHaveNoSay(Quantizer quantizer) {
        assertThat(quantizer.palette(Pictures.row(0xFF010101, 0x00FF0000, 0xFF020202), 2))
                .isEqualTo(Palette.ofRgb(0x010101, 0x020202));
    }

    @Test
    void medianCutGivesEachColourAnEqualShareOfThePixels() {
        Raster image = Pictures.row(0xFF000000, 0xFF000002, 0xFF000004, 0xFF0000FA);
        assertThat(Quantizers.medianCut().palette(image, 2).toArgb()).containsExactlyInAnyOrder(0xFF000001, 0xFF00007F);
    }

    @Test
    void theOctreeMergesWhatSharesItsHighBits() {
        Raster image = Pictures.row(0xFF000000, 0xFF000002, 0xFF000004, 0xFF0000FA);
        assertThat(Quantizers.octree().palette(image, 2).toArgb()).containsExactlyInAnyOrder(0xFF000002, 0xFF0000FA);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "8, 8", "16, 12", "27, 27", "256, 252", "1000, 1000"})
    void theUniformGridIsTheLargestThatFits(int most, int size) {
        assertThat(Quantizers.uniform().palette(Pictures.row(0), most).size()).isEqualTo(size);
    }

    private static double error(Raster image, Palette palette) {
        return Pictures.meanDifference(
                image, Dithers.threshold().apply(image, palette).toRaster());
    }
}
