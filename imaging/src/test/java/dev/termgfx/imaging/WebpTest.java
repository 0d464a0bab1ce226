package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebpTest {
    @TempDir
    Path folder;

    static List<Path> stills() {
        return Corpus.list("formats", "{loss*,extended-lossy*}.webp");
    }

    @ParameterizedTest
    @MethodSource("stills")
    void aStillIsExactlyWhatDwebpDecodes(Path file) throws IOException {
        Raster image = Images.read(file);
        byte[] pam = Programs.output("dwebp", "-quiet", file.toString(), "-pam", "-o", "-");
        assertThat(new String(pam, 0, 40, StandardCharsets.ISO_8859_1))
                .contains("WIDTH " + image.width() + "\nHEIGHT " + image.height() + "\n");
        byte[] rgba =
                Arrays.copyOfRange(pam, pam.length - 4 * (int) image.size().area(), pam.length);
        assertThat(image).isEqualTo(Raster.ofRgba(image.width(), image.height(), rgba));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q 0",
                "-q 30 -f 100 -sharpness 5",
                "-q 100",
                "-q 50 -nostrong",
                "-q 60 -segments 1 -f 0",
                "-q 70 -m 0 -low_memory",
                "-alpha_method 0",
                "-alpha_filter best",
                "-alpha_q 20",
                "-lossless -z 0",
                "-lossless -z 6",
                "-near_lossless 20"
            })
    void everyToolOfTheEncoderIsDecodedExactly(String options) throws IOException {
        Raster photo = Pictures.photo().crop(new PixelRect(100, 150, 203, 150));
        Raster veiled = Raster.generate(203, 150, (x, y) -> (x * y / 90 + 9) << 24 | (photo.argb(x, y) & 0xFFFFFF));
        Path png = Files.write(folder.resolve("in.png"), Images.toPng(veiled));
        Path webp = folder.resolve("out.webp");
        Programs.output(
                Stream.concat(Stream.of("cwebp", png.toString(), "-o", webp.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
        aStillIsExactlyWhatDwebpDecodes(webp);
    }

    @ParameterizedTest
    @ValueSource(strings = {"extended-anim.webp", "extended-advertises_rgba_but_frames_are_rgb.webp"})
    void anAnimationIsWhatImageMagickComposes(String name) throws IOException {
        Path file = Corpus.path("formats/" + name);
        Animation animation = Images.readAnimation(file);
        List<Raster> expected = Pictures.magick(file, animation.size(), "-coalesce");
        assertThat(expected).hasSize(animation.frameCount());
        for (int i = 0; i < animation.frameCount(); i++) {
            assertThat(Pictures.largestDifference(animation.frame(i), expected.get(i)))
                    .isLessThanOrEqualTo(1);
        }
    }
}
