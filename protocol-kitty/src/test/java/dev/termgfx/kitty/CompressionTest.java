package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.testing.Corpus;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CompressionTest {
    private static byte[] inflateWithTheJdk(Transmit command) throws IOException {
        String wire = Wire.text(command);
        assertThat(wire).contains("o=z");
        String text = Stream.of(wire.split(">"))
                .map(chunk -> chunk.substring(chunk.indexOf(';') + 1))
                .collect(Collectors.joining());
        byte[] payload = Base64.getDecoder().decode(text);
        return new InflaterInputStream(new ByteArrayInputStream(payload)).readAllBytes();
    }

    /** Pictures in which pixels repeat at every distance and for every length, near the edges of the window too. */
    @Property(seed = "7", tries = 40)
    void anyPictureInflatesToItsBytes(@ForAll @IntRange(min = 1, max = 12_000) int width, @ForAll long seed)
            throws IOException {
        var random = new Random(seed);
        int[] pixels = new int[width * (40_000 / width + 1)];
        int alpha = random.nextBoolean() ? 0xFF00_0000 : 0;
        int longest = 1 << random.nextInt(9);
        for (int at = 0; at < pixels.length; ) {
            int distance = List.of(1, width, 8192, 8193, 10_922, 10_923, 1 + random.nextInt(12_000))
                    .get(random.nextInt(7));
            for (int end = Math.min(pixels.length, at + 1 + random.nextInt(longest)); at < end; at++) {
                pixels[at] = at < distance || random.nextInt(4 * longest) == 0
                        ? alpha | random.nextInt()
                        : pixels[at - distance];
            }
        }
        Raster raster = Raster.wrap(width, pixels.length / width, pixels);

        assertThat(inflateWithTheJdk(Kitty.transmit(raster).compressed().build()))
                .isEqualTo(raster.isOpaque() ? raster.toRgb() : raster.toRgba());
    }

    @Test
    void aPhotoGetsAboutAsSmallAsAtZlibsDefaultLevel() throws IOException {
        BufferedImage photo = ImageIO.read(Corpus.path("photos/kodim23.png").toFile());
        Raster raster = Raster.generate(photo.getWidth(), photo.getHeight(), photo::getRGB);
        Transmit command = Kitty.transmit(raster).compressed().build();

        assertThat(inflateWithTheJdk(command)).isEqualTo(raster.toRgb());
        assertThat(command.data().payload().length().orElseThrow())
                .isLessThan(Wire.deflate(raster.toRgb()).length * 11L / 10);
    }

    @Test
    void aFlatPictureAllButVanishes() {
        ImageData data = ImageData.of(Raster.filled(1000, 1000, Rgba.WHITE)).compressed();

        assertThat(data.payload().length().orElseThrow()).isLessThan(3_000_000 / 200);
    }

    @Test
    void noiseNeverGrowsByMoreThanKittyAllows() {
        for (int side : new int[] {10, 700, 2200}) {
            ImageData data = ImageData.of(Raster.ofRgb(side, side, Wire.noise(side * side * 3)))
                    .compressed();

            assertThat(data.payload().length().orElseThrow()).isLessThanOrEqualTo(side * side * 3L + 1024);
            assertThat(data.payload().isCompressed()).isEqualTo(side < 2200);
        }
    }

    @Test
    void aCompressedPngGivesItsSize() throws IOException {
        Transmit command =
                Kitty.transmit(ImageData.png(Wire.pngStart(1, 1))).compressed().build();

        assertThat(Wire.text(command)).startsWith("<a=t,f=100,o=z,S=24;");
        assertThat(inflateWithTheJdk(command)).isEqualTo(Wire.pngStart(1, 1));
    }
}
