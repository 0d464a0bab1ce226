package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.Raster;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PngSuiteTest {
    static List<Path> files() {
        return Corpus.list("pngsuite", "*.png");
    }

    @Test
    void everyFileGivesTheSamplesThatImageMagickFinds() throws IOException {
        List<String> command = new ArrayList<>(List.of("convert"));
        files().forEach(file -> command.add(file.toString()));
        command.addAll(List.of("-set", "colorspace", "sRGB", "-depth", "16", "-endian", "MSB", "rgba:-"));
        ByteBuffer samples = ByteBuffer.wrap(Programs.output(command.toArray(String[]::new)));
        for (Path file : files()) {
            Raster image = Images.read(file);
            byte[] expected = new byte[4 * image.width() * image.height()];
            for (int i = 0; i < expected.length; i++) {
                expected[i] = (byte) Math.round(samples.getChar() * 255.0 / 65535);
            }
            assertThat(image.toRgba()).as("%s", file).isEqualTo(expected);
        }
        assertThat(samples.hasRemaining()).isFalse();
        assertThat(files()).hasSizeGreaterThan(150);
    }

    @Test
    void subsamplingKeepsEveryThirdPixelOfEveryType() throws IOException {
        for (Path file : Corpus.list("pngsuite", "bas*.png")) {
            Raster whole = Images.read(file);
            ImageFile limited = ImageFile.open(file, Limits.defaults().with(Limit.PIXELS, 128));
            assertThat(limited.read(whole.size()))
                    .as("%s", file)
                    .isEqualTo(Raster.generate(11, 11, (x, y) -> whole.argb(3 * x, 3 * y)));
        }
    }
}
