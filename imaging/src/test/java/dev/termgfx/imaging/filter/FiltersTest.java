package dev.termgfx.imaging.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Pictures;
import dev.termgfx.imaging.Rasters;
import dev.termgfx.imaging.Resampling;
import dev.termgfx.imaging.color.Luminance;
import dev.termgfx.imaging.color.Palettes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {
    private static final Raster NOISE = Pictures.noise(40, 30, 1);
    private static final Raster EDGE = Pictures.edge(40, 20);

    /** A white square of 9 by 9 in the middle of a dark grey. */
    private static final Raster LAMP =
            Raster.generate(101, 101, (x, y) -> Math.max(Math.abs(x - 50), Math.abs(y - 50)) < 5 ? -1 : 0xFF202020);

    static Stream<Filter> all() {
        return Stream.concat(
                keepingAlpha(),
                Stream.of(
                        Filters.gaussianBlur(0),
                        Filters.gaussianBlur(50),
                        Filters.bloom(0.5, 2, 1),
                        Filters.multiPassBloom(0.5, 2, 1, 3),
                        Filters.exponentialBloom(0.5, 2, 1),
                        Filters.glow(2, 1),
                        Filters.pixelate(7)));
    }

    static Stream<Filter> keepingAlpha() {
        return Stream.of(
                Filters.invert(),
                Filters.sepia(),
                Filters.hueRotation(50),
                Filters.gradientMap(Palettes.vt340()),
                Filters.posterize(3),
                Filters.palettize(Palettes.vt340(), 0.5),
                Filters.chromaticAberration(3),
                Filters.differenceOfGaussians(1, 2, 9),
                Filters.kuwahara(3),
                Filters.halftone(4),
                Filters.cmykHalftone(4),
                Filters.painterly(4, 1));
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyFilterKeepsTheSizeOfEvenTheThinnestPicture(Filter filter) {
        for (Raster image :
                List.of(Pictures.noise(1, 1, 1), Pictures.noise(1, 9, 1), Pictures.noise(9, 1, 1), Pictures.row(0))) {
            assertThat(filter.apply(image).size()).isEqualTo(image.size());
        }
    }

    @ParameterizedTest
    @MethodSource("keepingAlpha")
    void alphaIsKept(Filter filter) {
        Raster result = filter.apply(NOISE);
        assertThat(Raster.generate(40, 30, (x, y) -> (result.argb(x, y) ^ NOISE.argb(x, y)) >>> 24)
                        .toArgb())
                .containsOnly(0);
    }

    @Test
    void filtersChainInOrder() {
        assertThat(Filters.sepia().andThen(Filters.invert()).apply(NOISE))
                .isEqualTo(Filters.invert().apply(Filters.sepia().apply(NOISE)))
                .isNotEqualTo(Filters.invert().andThen(Filters.sepia()).apply(NOISE));
    }

    @Test
    void aBlurKeepsTheSumAndSpreadsAnEdgeAsTheNormalDistribution() {
        Raster image = Pictures.opaqueNoise(40, 30, 1);
        assertThat(Pictures.mean(Filters.gaussianBlur(4).apply(image), 8))
                .isCloseTo(Pictures.mean(image, 8), within(0.05));
        // The middle of this pixel lies one sigma past the edge.
        assertThat(Filters.gaussianBlur(3.5).apply(EDGE).color(23, 5).green() / 255.0)
                .isCloseTo(0.8413, within(0.005));
    }

    @Test
    void aBlurSpreadsAlphaButNotTheColourOfTransparentPixels() {
        assertThat(Filters.gaussianBlur(1)
                        .apply(Pictures.row(0x00FF0000, 0xFF0000FF))
                        .color(0, 0))
                .satisfies(c -> assertThat(c).isEqualTo(new Rgba(0, 0, 255, c.alpha())));
    }

    @Test
    void aBloomAddsLightOnlyAroundWhatIsBright() {
        Raster result = Filters.bloom(0.5, 3, 1).apply(LAMP);
        assertThat(result.color(56, 50).green()).isGreaterThan(80);
        assertThat(result.color(70, 50).green()).isEqualTo(32);
        assertThat(Filters.bloom(0.5, 3, 1).apply(Pictures.gray(9, 9, 127))).isEqualTo(Pictures.gray(9, 9, 127));
    }

    @Test
    void morePassesReachFurther() {
        assertThat(Filters.multiPassBloom(0.5, 3, 1, 1).apply(LAMP))
                .isEqualTo(Filters.bloom(0.5, 3, 1).apply(LAMP));
        assertThat(Filters.multiPassBloom(0.5, 3, 1, 3)
                        .apply(LAMP)
                        .color(70, 50)
                        .green())
                .isGreaterThan(32);
    }

    @Test
    void anExponentialBloomFallsByTheSameFactorAtEachStep() {
        Raster result = Filters.exponentialBloom(0.5, 4, 1.5).apply(Pictures.edge(100, 1));
        for (int x = 49; x > 42; x -= 2) {
            assertThat((double) result.color(x, 0).green()
                            / result.color(x - 4, 0).green())
                    .isCloseTo(Math.E, within(0.15));
        }
    }

    @Test
    void aGlowIsAScreenOfTheBlur() {
        assertThat(Filters.glow(3, 1).apply(Pictures.gray(5, 5, 102))).isEqualTo(Pictures.gray(5, 5, 163));
        assertThat(Filters.glow(3, 1).apply(EDGE).color(18, 5))
                .isEqualTo(Filters.gaussianBlur(3).apply(EDGE).color(18, 5));
    }

    @Test
    void aDifferenceOfGaussiansDrawsOnlyEdges() {
        Raster result = Filters.differenceOfGaussians(1, 1.6, 40).apply(EDGE);
        assertThat(IntStream.of(2, 18, 21, 38).mapToObj(x -> result.color(x, 5)))
                .containsExactly(Rgba.WHITE, Rgba.BLACK, Rgba.WHITE, Rgba.WHITE);
    }

    @Test
    void invertingTwiceChangesNothing() {
        assertThat(Filters.invert().apply(Pictures.row(0x80102030))).isEqualTo(Pictures.row(0x80EFDFCF));
        assertThat(Filters.invert().andThen(Filters.invert()).apply(NOISE)).isEqualTo(NOISE);
    }

    @Test
    void sepiaIsAlwaysWarm() {
        assertThat(IntStream.of(Filters.sepia().apply(NOISE).toArgb()).mapToObj(Rgba::ofArgb))
                .allMatch(c -> c.red() >= c.green() && c.green() >= c.blue());
        assertThat(Filters.sepia().apply(Pictures.gray(1, 1, 100)).color(0, 0)).isEqualTo(Rgba.of(135, 120, 94));
    }

    @Test
    void aThirdOfATurnOfHueRotatesTheChannels() {
        assertThat(Filters.hueRotation(120).apply(NOISE)).isEqualTo(Raster.generate(40, 30, (x, y) -> {
            Rgba c = NOISE.color(x, y);
            return new Rgba(c.blue(), c.red(), c.green(), c.alpha()).argb();
        }));
    }

    @Test
    void aGradientMapPlacesItsColoursEvenlyByLuminance() {
        assertThat(Filters.gradientMap(Palettes.parse("red lime blue white"))
                        .apply(Pictures.row(0xFF000000, 0xFF111111, 0xFF555555, -1)))
                .isEqualTo(Pictures.row(0xFFFF0000, 0xFFCC3300, 0xFF00FF00, -1));
    }

    @Test
    void posterizingIsPalettizingToAGrid() {
        assertThat(Filters.posterize(6).apply(NOISE))
                .isEqualTo(Filters.palettize(Palettes.webSafe(), 1).apply(NOISE));
        assertThat(Filters.palettize(Palettes.grays(2), 0.25).apply(Pictures.gray(1, 1, 100)))
                .isEqualTo(Pictures.gray(1, 1, 75));
    }

    @Test
    void pixelatingIsABoxFilterBlownUp() {
        Raster boxes = Rasters.upscale(Rasters.resize(NOISE, new PixelSize(8, 6), Resampling.BOX), 5);
        assertThat(Pictures.largestDifference(Filters.pixelate(5).apply(NOISE), boxes))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aberrationMovesRedOutwardsAndBlueInwards() {
        Raster result =
                Filters.chromaticAberration(10).apply(Raster.generate(101, 1, (x, y) -> x == 75 ? -1 : 0xFF000000));
        assertThat(IntStream.of(71, 75, 81).map(x -> result.argb(x, 0)))
                .containsExactly(0xFF0000FF, 0xFF00FF00, 0xFFFF0000);
    }

    @Test
    void kuwaharaRemovesNoiseAndKeepsAnEdge() {
        Raster grainy = Raster.generate(40, 20, (x, y) -> EDGE.argb(x, y) ^ (NOISE.argb(x, y) & 0x1F1F1F));
        Raster clean = Raster.generate(40, 20, (x, y) -> EDGE.argb(x, y) ^ 0x101010);
        assertThat(Filters.kuwahara(3).apply(EDGE)).isEqualTo(EDGE);
        assertThat(Pictures.meanDifference(Filters.kuwahara(3).apply(grainy), clean))
                .isLessThan(Pictures.meanDifference(grainy, clean) / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x000000, 0x303030, 0x808080, 0xE0E0E0, 0xFFFFFF, 0xC06020})
    void halftoneDotsCoverTheShareThatTheColourAsks(int rgb) {
        Raster flat = Raster.filled(160, 160, Rgba.ofRgb(rgb));
        Raster mono = Filters.halftone(9.3).apply(flat);
        assertThat(Pictures.mean(mono, 8)).isCloseTo(Luminance.BT709.of(rgb), within(3.0));
        assertThat(IntStream.of(mono.toArgb())
                        .filter(p -> p == -1 || p == 0xFF000000)
                        .count())
                .isGreaterThan(160 * 160 / 2);
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Pictures.mean(Filters.cmykHalftone(9.3).apply(flat), shift))
                    .isCloseTo(rgb >> shift & 0xFF, within(4.0));
        }
    }

    @Test
    void strokesRunAlongContoursAndFollowTheirSeed() {
        Raster ramp = Raster.generate(80, 80, (x, y) -> 0xFF000000 | 3 * x * 0x010101);
        Raster painted = Filters.painterly(4, 1).apply(ramp);
        Function<PixelPosition, Long> changes = step -> IntStream.range(0, 79 * 79)
                .filter(i -> painted.argb(i % 79, i / 79) != painted.argb(i % 79 + step.x(), i / 79 + step.y()))
                .count();
        assertThat(changes.apply(new PixelPosition(1, 0)))
                .isGreaterThan(changes.apply(new PixelPosition(0, 1)) * 3 / 2);
        assertThat(Pictures.meanDifference(painted, ramp)).isBetween(1.0, 8.0);
        assertThat(painted)
                .isEqualTo(Filters.painterly(4, 1).apply(ramp))
                .isNotEqualTo(Filters.painterly(4, 2).apply(ramp));
    }
}
