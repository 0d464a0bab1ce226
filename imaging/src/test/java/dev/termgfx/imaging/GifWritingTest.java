package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GifWritingTest {
    @Test
    void framesWithFewColoursAndChangingTransparencySurviveExactly(@TempDir Path folder) throws IOException {
        Raster noise = Pictures.noise(200, 150, 1);
        Raster busy = Raster.generate(200, 150, (x, y) -> 0xFF000000 | (noise.argb(x, y) & 0xE0E0C0));
        Raster dotted = Raster.generate(200, 150, (x, y) -> x == 9 && y == 7 ? 0xFFE0E0C0 : busy.argb(x, y));
        Raster holed = Raster.generate(200, 150, (x, y) -> x > y ? 0 : 0xFF00FF00);
        Raster otherHole = Raster.generate(200, 150, (x, y) -> x < y ? 0 : 0xFF0000FF);
        List<Raster> frames = List.of(busy, dotted, dotted, Pictures.edge(200, 150), holed, otherHole, busy);
        Path file = Files.write(folder.resolve("a.gif"), gif(Animation.of(frames, Duration.ofMillis(70))));

        assertThat(Pictures.frames(Images.readAnimation(file))).isEqualTo(frames);
        List<Raster> outside = Pictures.magick(file, busy.size(), "-coalesce");
        assertThat(outside.stream().map(Rasters::thresholdAlpha)).isEqualTo(frames);
    }

    @ParameterizedTest
    @ValueSource(ints = {Animation.FOREVER, 1, 2, 9})
    void thePlayCountSurvives(int playCount) throws IOException {
        Animation animation =
                Animation.of(List.of(Pictures.gray(1, 1, 0), Pictures.gray(1, 1, 9)), Duration.ofSeconds(1));
        assertThat(ImageFile.of(gif(animation.withPlayCount(playCount)))
                        .animation()
                        .playCount())
                .isEqualTo(playCount);
    }

    @Test
    void thirtyFramesASecondDoNotDrift() throws IOException {
        Animation second = Animation.of(
                Collections.nCopies(30, Pictures.gray(1, 1, 0)),
                Duration.ofSeconds(1).dividedBy(30));
        assertThat(ImageFile.of(gif(second)).animation().duration()).hasSeconds(1);
    }

    @Test
    void codesOfEveryWidthAreReadByImageIo() throws IOException {
        for (int length = 1; length < 6000; length += 1 + length / 40) {
            Raster noise = Pictures.noise(length, 1, length);
            int mask = length % 2 == 0 ? 0xFF : 0x03;
            Raster image = Raster.generate(length, 1, (x, y) -> 0xFF000000 | (noise.argb(x, y) & mask));
            byte[] gif = gif(Animation.of(image));
            assertThat(BufferedImages.toRaster(ImageIO.read(new ByteArrayInputStream(gif))))
                    .isEqualTo(image);
        }
    }

    @Test
    void framesAreTheSameInAnyOrder() throws IOException {
        List<Raster> frames = IntStream.range(0, 60)
                .mapToObj(i -> Raster.generate(64, 2, (x, y) -> x <= i ? 0xFF000000 | x : i % 7 == 0 ? 0 : -1))
                .toList();
        Limits fewCheckpoints = Limits.defaults().with(Limit.PIXELS, 128 * 12);
        Animation animation = ImageFile.of(gif(Animation.of(frames, Duration.ofSeconds(1))), fewCheckpoints)
                .animation();
        for (int index : new Random(1).ints(400, 0, frames.size()).toArray()) {
            assertThat(animation.frame(index)).isEqualTo(frames.get(index));
        }
    }

    static byte[] gif(Animation animation) throws IOException {
        var out = new ByteArrayOutputStream();
        Images.writeGif(animation, out);
        return out.toByteArray();
    }
}
