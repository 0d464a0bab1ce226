package dev.termgfx.imaging.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Pictures;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ToneTest {
    private static final Raster PRIMARIES = Pictures.row(0xFFFF0000, 0x8000FF00, 0xFF0000FF);

    @Test
    void theDefaultChangesNothing() {
        assertThat(Tone.builder().build().apply(Pictures.noise(64, 64, 1))).isEqualTo(Pictures.noise(64, 64, 1));
    }

    @Test
    void theGreyOfAPrimaryIsItsWeight() {
        assertThat(levels(Tone.builder().gray(), PRIMARIES)).containsExactly(54, 182, 18);
        assertThat(levels(Tone.builder().gray().luminance(Luminance.BT601), PRIMARIES))
                .containsExactly(76, 150, 29);
        assertThat(levels(Tone.builder().gray().luminance(new Luminance(0, 0, 1)), PRIMARIES))
                .containsExactly(0, 0, 255);
        assertThat(Tone.builder().saturation(-1).build().apply(PRIMARIES))
                .isEqualTo(Tone.builder().gray().build().apply(PRIMARIES));
    }

    @Test
    void weightsMustAddUpToOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Luminance(0.5, 0.5, 0.5))
                .withMessageEndingWith("add up to 1.5");
    }

    @Test
    void levelsAreStretchedOverVisiblePixelsBeforeGamma() {
        Raster image = Pictures.row(0xFF646464, 0xFF6E6E6E, 0xFF8C8C8C, 0);
        assertThat(levels(Tone.builder().autoLevels(), image)).containsExactly(0, 64, 255, 0);
        assertThat(levels(Tone.builder().autoLevels().gamma(2), image)).containsExactly(0, 128, 255, 0);
        assertThat(levels(Tone.builder().autoLevels(), Pictures.gray(1, 1, 77))).containsExactly(77);
    }

    @Test
    void brightnessShiftsAndContrastPivotsOnMiddleGrey() {
        Raster image = Pictures.row(0xFF606060, 0xFFA0A0A0);
        assertThat(levels(Tone.builder().brightness(0.2), image)).containsExactly(147, 211);
        assertThat(levels(Tone.builder().contrast(-1), image)).containsExactly(128, 128);
        assertThat(levels(Tone.builder().contrast(0.25), image)).containsExactly(86, 171);
        assertThat(levels(Tone.builder().contrast(1), image)).containsExactly(0, 255);
    }

    private static int[] levels(Tone.Builder tone, Raster image) {
        return IntStream.of(tone.build().apply(image).toArgb())
                .map(pixel -> pixel & 0xFF)
                .toArray();
    }
}
