package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Pictures;
import dev.termgfx.imaging.filter.Filters;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    private static final String ORDERED = "{\r\n  \"matrix\": [[0, 2],\r\n [3, 1]],\r\n  \"max\": 4\r\n}\r\n";

    static Stream<ThresholdMatrix> generated() {
        Stream<ThresholdMatrix> bayer =
                IntStream.range(0, 36).mapToObj(i -> ThresholdMatrix.bayer(1 << (i / 6), 1 << (i % 6)));
        Stream<ThresholdMatrix> others =
                Stream.of(ThresholdMatrix.bayer(3, 5), ThresholdMatrix.bayer(5, 3), ThresholdMatrix.blueNoise());
        return Stream.of(bayer, others, IntStream.rangeClosed(1, 16).mapToObj(ThresholdMatrix::square))
                .flatMap(s -> s);
    }

    @Test
    void everyGeneratedMatrixIsAPermutation() {
        assertThat(generated()).allSatisfy(matrix -> {
            int cells = matrix.width() * matrix.height();
            assertThat(matrix.levels()).isEqualTo(cells);
            assertThat(IntStream.range(0, cells)
                            .map(i -> matrix.rank(i % matrix.width(), i / matrix.width()))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, cells).toArray());
        });
    }

    @Test
    void blueNoiseHasFarLessAtLowFrequenciesThanWhiteNoise() {
        Function<Dither, Double> blotchiness = dither -> {
            Raster dots =
                    dither.apply(Pictures.gray(128, 128, 64), Palettes.grays(2)).toRaster();
            return Pictures.meanDifference(Filters.gaussianBlur(2).apply(dots), Pictures.gray(128, 128, 64));
        };
        assertThat(blotchiness.apply(Dithers.ordered(ThresholdMatrix.blueNoise())))
                .isLessThan(blotchiness.apply(Dithers.noise(1)) / 3);
    }

    @Test
    void namesIgnoreCaseHyphensAndUnderscores() {
        assertThat(DiffusionMatrix.named("sierra2-4a")).isEqualTo(DiffusionMatrix.named("SIERRA_LITE"));
        assertThat(ThresholdMatrix.named("clustered-dot-6x6-2")).isEqualTo(ThresholdMatrix.named("ClusteredDot6x6_2"));
        assertThat(DiffusionMatrix.names()).hasSize(11);
        assertThat(ThresholdMatrix.names()).hasSize(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aFileIsReadAsWindowsSavesIt(String encoding, @TempDir Path folder) throws IOException {
        Raster image = Pictures.noise(8, 8, 1);
        Dither expected = Dithers.ordered(ThresholdMatrix.of(4, new int[] {0, 2}, new int[] {3, 1}));
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.writeString(folder.resolve("matrix.json"), mark + ORDERED, Charset.forName(encoding));
            assertThat(Dithers.read(file).apply(image, Palettes.grays(2)))
                    .isEqualTo(expected.apply(image, Palettes.grays(2)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0, 0.5], [0.5]] | row 2 has 1 numbers, but the first has 2",
                "[[0, 7/16]] | line 1 of the matrix: expected ',' or ']' but found '/16]]'",
                "[[0, 0, 7], [3, 5, 1]] | must be from -1 to 1, but is 7",
                "[[0, 1] | but found the end",
                "[] | expected '['",
                "{\"matrix\": [[0]]} | the JSON has no \"max\"",
                "{\"matrix\": [[0]], \"max\": 0} | max must be from 1",
                "{\"matrix\": [[0.5]], \"max\": 1} | a rank must be a whole number",
                "bayer5x7 | must be powers of two",
                "floyd | unknown dither 'floyd'; choose from None"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dithers.parse(text))
                .withMessageContaining(message);
    }
}
