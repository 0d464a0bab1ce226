package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Pictures;
import dev.termgfx.imaging.Rasters;
import dev.termgfx.imaging.filter.Filters;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DitherTest {
    private static final Palette BW = Palettes.grays(2);

    static List<String> names() {
        return Dithers.names();
    }

    /** Atkinson and Pigeon drop a part of the error by design, and a threshold all of it. */
    static Stream<String> keepingTheMean() {
        return names().stream()
                .filter(name ->
                        !Set.of("Atkinson", "StevenPigeon", "None", "Threshold").contains(name));
    }

    @ParameterizedTest
    @MethodSource("keepingTheMean")
    void aFlatGreyKeepsItsMean(String name) {
        for (int level : new int[] {0, 48, 100, 128, 200, 255}) {
            Raster result = Dithers.parse(name)
                    .apply(Pictures.gray(120, 120, level), BW)
                    .toRaster();
            // The coarsest matrix has 15 levels, and so is off by up to half of 255 / 15.
            double tolerance = level % 255 == 0 ? 0 : ThresholdMatrix.names().contains(name) ? 8.5 : 2.5;
            assertThat(Pictures.mean(result, 8)).as("grey %d", level).isCloseTo(level, within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"floyd-steinberg", "bayer16", "blue-noise", "random"})
    void aFlatColourKeepsItsMeanOnUnevenLevels(String name) {
        Raster flat = Raster.filled(128, 128, Rgba.of(30, 110, 240));
        Palette cube = Palette.of(Palettes.ansi256().colors().subList(16, 232));
        Raster result = Dithers.parse(name).apply(flat, cube).toRaster();
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Pictures.mean(result, shift)).isCloseTo(Pictures.mean(flat, shift), within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"floyd-steinberg", "bayer16", "blue-noise"})
    void aColourWhoseNearestIsGreyKeepsItsHueOnAnIrregularPalette(String name) {
        Raster dusk = Raster.filled(64, 64, Rgba.of(150, 110, 80));
        Raster result = Dithers.parse(name).apply(dusk, Palettes.ansi16()).toRaster();
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Pictures.mean(result, shift)).isCloseTo(Pictures.mean(dusk, shift), within(6.0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"floyd-steinberg", "bayer16", "blue-noise", "random"})
    void inLinearLightHalfTheLevelIsAFifthOfTheDots(String name) {
        Raster result = Dithers.parse(name)
                .withLinearLight()
                .apply(Pictures.gray(128, 128, 128), BW)
                .toRaster();
        assertThat(Pictures.mean(result, 8) / 255).isCloseTo(0.2159, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"floyd-steinberg", "bayer", "blue-noise"})
    void fromAfarAPhotoLooksTruerThanWithNoDither(String name) throws IOException {
        Raster photo = Rasters.resize(Pictures.photo(), new PixelSize(192, 128));
        Palette palette = Quantizer.adaptive().palette(photo, 16);
        Function<Dither, Double> error = dither -> Pictures.meanDifference(
                Filters.gaussianBlur(2).apply(dither.apply(photo, palette).toRaster()),
                Filters.gaussianBlur(2).apply(photo));
        assertThat(error.apply(Dithers.parse(name))).isLessThan(error.apply(Dithers.threshold()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void alphaIsKeptAndNoStrengthIsNoDither(String name) {
        Raster image = Pictures.noise(20, 20, 1);
        IndexedRaster result = Dithers.parse(name).apply(image, Palettes.ansi16());
        assertThat(IntStream.of(result.toRaster().toArgb()).map(p -> p >>> 24).toArray())
                .isEqualTo(IntStream.of(image.toArgb()).map(p -> p >>> 24).toArray());
        assertThat(Dithers.parse(name).withStrength(0).apply(image, BW))
                .isEqualTo(Dithers.threshold().apply(image, BW));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stucki", "bayer", "random", "none"})
    void aPictureInThePalettesColoursStaysAsItIs(String name) {
        Raster image = Raster.generate(16, 16, (x, y) -> Palettes.vt340().argb((x + y / 4) % 16));
        assertThat(Dithers.parse(name).apply(image, Palettes.vt340()).toRaster())
                .isEqualTo(image);
    }

    @Test
    void serpentineRunsEverySecondRowBackwards() {
        ErrorDiffusion along = Dithers.errorDiffusion(DiffusionMatrix.of(new double[] {0, 1}));
        Raster plain = along.apply(Pictures.gray(10, 2, 70), BW).toRaster();
        Raster turning =
                along.withSerpentine().apply(Pictures.gray(10, 2, 70), BW).toRaster();
        assertThat(turning)
                .isNotEqualTo(plain)
                .isEqualTo(Raster.generate(10, 2, (x, y) -> plain.argb(y == 0 ? 9 - x : x, y)));
    }

    @Test
    void theStillFormKeepsTheMeanAndMovesNoDotFarFromAChange() {
        Raster before = Pictures.gray(200, 200, 20);
        Raster after = Raster.generate(200, 200, (x, y) -> x == 90 && y == 60 ? 0xFF909090 : before.argb(x, y));
        ErrorDiffusion dither = Dithers.errorDiffusion(DiffusionMatrix.named("floyd_steinberg"));
        Function<Dither, PixelRect> moved = d -> Rasters.changedArea(
                d.apply(before, BW).toRaster(), d.apply(after, BW).toRaster());
        PixelRect still = moved.apply(dither.withStillFrames());
        assertThat(still.intersect(new PixelRect(50, 20, 81, 81))).isEqualTo(still);
        assertThat(moved.apply(dither).height()).isGreaterThan(100);
        assertThat(Pictures.mean(dither.withStillFrames().apply(before, BW).toRaster(), 8))
                .isCloseTo(20, within(3.0));
    }

    @Test
    void aGrainEnlargesThePattern() {
        OrderedDither dither = Dithers.ordered(ThresholdMatrix.square(4));
        assertThat(dither.withGrain(3).apply(Pictures.gray(24, 24, 90), BW).toRaster())
                .isEqualTo(Rasters.upscale(
                        dither.apply(Pictures.gray(8, 8, 90), BW).toRaster(), 3));
    }

    @Test
    void noiseFollowsItsSeedAndTheRangeOfEachChannel() {
        Raster gray = Pictures.gray(64, 64, 100);
        assertThat(Dithers.noise(1).apply(gray, BW))
                .isEqualTo(Dithers.noise(1).apply(gray, BW))
                .isNotEqualTo(Dithers.noise(2).apply(gray, BW));
        Raster result = Dithers.noise(1)
                .withRedRange(0.2, 0.3)
                .withBlueRange(-0.1, 0.1)
                .apply(gray, Palettes.uniform(2, 2, 2))
                .toRaster();
        assertThat(Pictures.mean(result, 16)).isEqualTo(255);
        assertThat(Pictures.mean(result, 8)).isCloseTo(100, within(5.0));
        assertThat(Pictures.mean(result, 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 77, 128, 255})
    void aThresholdTurnsWhiteAtItsLevel(int level) {
        assertThat(Dithers.threshold(level)
                        .apply(Raster.generate(256, 1, (x, y) -> 0xFF000000 | x * 0x010101), BW)
                        .toRaster())
                .isEqualTo(Raster.generate(256, 1, (x, y) -> x >= level ? -1 : 0xFF000000));
    }

    @Test
    void oneBitKeepsTheBarsOfAScannedBarcodeStraight() {
        int[] bars = {235, 235, 150, 25, 25, 100, 235, 25};
        Raster scan = Raster.generate(80, 40, (x, y) -> 0xFF000000 | bars[x % 8] * 0x010101);
        Raster sharp = Dithers.threshold().apply(scan, BW).toRaster();
        assertThat(Dithers.oneBit()
                        .apply(scan, Palettes.parse("white red black"))
                        .toRaster())
                .isEqualTo(sharp);
        assertThat(Dithers.parse("FloydSteinberg").apply(scan, BW).toRaster()).isNotEqualTo(sharp);
    }
}
