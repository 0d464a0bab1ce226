package dev.termgfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.internal.Pixels;
import org.junit.jupiter.api.Test;

class RasterTest {
    @Test
    void bytesAreRedGreenBlueAlpha() {
        Raster raster = Raster.ofRgba(1, 1, new byte[] {1, 2, (byte) 0x83, 4});
        assertThat(raster.argb(0, 0)).isEqualTo(0x04010283);
        assertThat(raster.color(0, 0)).isEqualTo(new Rgba(1, 2, 0x83, 4)).hasToString("#01028304");
        assertThat(raster.toRgba()).containsExactly(1, 2, 0x83, 4);
        assertThat(raster.toRgb()).containsExactly(1, 2, 0x83);
        assertThat(raster.isOpaque()).isFalse();
        assertThat(Raster.ofRgb(1, 1, new byte[] {1, 2, 3})).isEqualTo(Raster.filled(1, 1, Rgba.ofRgb(0x010203)));
    }

    @Test
    void copiesInAndOut() {
        int[] pixels = {1, 2};
        Raster raster = Raster.ofArgb(2, 1, pixels);
        pixels[0] = 9;
        raster.toArgb()[1] = 9;
        assertThat(raster.toArgb()).containsExactly(1, 2);
        assertThat(raster).isNotEqualTo(Raster.ofArgb(1, 2, new int[] {1, 2}));
    }

    @Test
    void cropsInsideOnly() {
        Raster raster = Raster.generate(3, 3, (x, y) -> 10 * y + x);
        assertThat(raster.crop(new PixelRect(1, 1, 2, 2)).toArgb()).containsExactly(11, 12, 21, 22);
        assertThatThrownBy(() -> raster.crop(new PixelRect(2, 0, Integer.MAX_VALUE, 1)))
                .hasMessageContaining("from a 3x3 raster");
        assertThatThrownBy(() -> raster.argb(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void refusesImpossibleSizes() {
        assertThatThrownBy(() -> Raster.ofRgb(2, 2, new byte[11]))
                .hasMessage("a 2x2 raster takes 12 bytes, but got 11");
        assertThatThrownBy(() -> Raster.filled(0, 1, Rgba.BLACK)).hasMessage("width must be at least 1, but is 0");
        assertThatThrownBy(() -> Raster.filled(65_536, 65_536, Rgba.BLACK)).hasMessageStartingWith("width * height");
    }

    @Test
    void overWeighsBothAlphas() {
        assertThat(Pixels.over(0x80FF0000, 0xFF0000FF)).isEqualTo(0xFF80007F);
        assertThat(Pixels.over(0x80FF0000, 0x000000FF)).isEqualTo(0x80FF0000);
        assertThat(Pixels.over(0x80FF0000, 0x800000FF)).isEqualTo(0xC0AA0055);
    }
}
