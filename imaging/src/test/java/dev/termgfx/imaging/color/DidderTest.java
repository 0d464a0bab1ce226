package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import dev.termgfx.imaging.Pictures;
import dev.termgfx.imaging.filter.Filter;
import dev.termgfx.imaging.filter.Filters;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Black-and-white results beside those of didder 1.3, which always mixes in linear light. */
class DidderTest {
    private static final Path DEBIAN_13 = Path.of("/opt/termgfx/debian13/usr/bin/didder");
    private static final Palette BW = Palettes.grays(2);

    @TempDir
    Path folder;

    static Stream<String> thresholdMatrices() {
        Stream<String> bayer =
                Stream.of("2x2", "4x4", "16x16", "8x2", "2x8", "4x8", "16x4", "4x32", "1x4", "4x1", "3x3", "5x3");
        return Stream.concat(ThresholdMatrix.names().stream(), bayer);
    }

    static List<String> diffusionMatrices() {
        return DiffusionMatrix.names();
    }

    /** didder puts a threshold at the end of a rank's step, and we in its middle; half a step makes up for that. */
    @ParameterizedTest
    @MethodSource("thresholdMatrices")
    void anOrderedDitherIsDiddersButForHalfAStep(String name) throws IOException {
        boolean isBayer = Character.isDigit(name.charAt(0));
        String[] sides = name.split("x", 2);
        ThresholdMatrix matrix = isBayer
                ? ThresholdMatrix.bayer(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]))
                : ThresholdMatrix.named(name);
        int[][] shifted = new int[matrix.height()][matrix.width()];
        for (int y = 0; y < shifted.length; y++) {
            for (int x = 0; x < shifted[y].length; x++) {
                shifted[y][x] = 1000 * (matrix.rank(x, y) + 1) - 1;
            }
        }
        Raster ours = Dithers.ordered(ThresholdMatrix.of(1000 * matrix.levels(), shifted))
                .withLinearLight()
                .apply(source(), BW)
                .toRaster();
        assertThat(shareOfOtherPixels(ours, didder(isBayer ? "bayer" : "odm", name)))
                .isLessThan(0.001);
    }

    /** didder rounds and clamps the error at each step, so single dots differ, but not what is seen from afar. */
    @ParameterizedTest
    @MethodSource("diffusionMatrices")
    void anErrorDiffusionHasDiddersMatrixAndTones(String name) throws IOException {
        DiffusionMatrix matrix = DiffusionMatrix.named(name);
        Raster theirs = didder("edm", name);
        Raster ours = Dithers.errorDiffusion(matrix)
                .withLinearLight()
                .apply(source(), BW)
                .toRaster();
        assertThat(didder("edm", matrix.toString())).isEqualTo(theirs);
        Filter fromAfar = Filters.gaussianBlur(3);
        assertThat(Pictures.meanDifference(fromAfar.apply(ours), fromAfar.apply(theirs)))
                .isLessThan(3);
    }

    /** At half strength in the middle tones nothing is clamped, and rounding dies away, so every dot must agree. */
    @ParameterizedTest
    @ValueSource(strings = {"Simple2D", "FloydSteinberg", "Atkinson", "Stucki", "StevenPigeon"})
    void aGentleSerpentineDiffusionIsDiddersDotForDot(String name) throws IOException {
        Raster noise = Pictures.noise(64, 64, 1);
        Raster middle = Raster.generate(
                64, 64, (x, y) -> 0xFF000000 | (165 + noise.color(x, y).red() / 6) * 0x010101);
        Dither dither = Dithers.errorDiffusion(DiffusionMatrix.named(name))
                .withSerpentine()
                .withStrength(0.5)
                .withLinearLight();
        Raster theirs = didder(middle, "--strength", "0.5", "edm", "--serpentine", name);
        assertThat(shareOfOtherPixels(dither.apply(middle, BW).toRaster(), theirs))
                .isLessThan(0.005);
    }

    private static double shareOfOtherPixels(Raster one, Raster other) {
        return Pictures.meanDifference(one, other) * 4 / 3 / 255;
    }

    private static Raster source() {
        return Raster.generate(
                256, 96, (x, y) -> 0xFF000000 | (y < 48 ? x : (int) (128 + 110 * Math.sin(x * y / 900.0))) * 0x010101);
    }

    private Raster didder(String... arguments) throws IOException {
        return didder(source(), arguments);
    }

    private Raster didder(Raster image, String... arguments) throws IOException {
        Path input = Files.write(folder.resolve("in.png"), Images.toPng(image));
        List<String> command =
                new ArrayList<>(List.of(Files.isExecutable(DEBIAN_13) ? DEBIAN_13.toString() : "didder"));
        command.addAll(List.of("--in", input.toString(), "--out", "-", "--palette", "black white"));
        command.addAll(List.of(arguments));
        return Images.read(Programs.output(command.toArray(String[]::new)));
    }
}
