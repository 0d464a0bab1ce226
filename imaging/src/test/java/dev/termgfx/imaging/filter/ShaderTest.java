package dev.termgfx.imaging.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Pictures;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShaderTest {
    /** Each pixel holds its own place, so a displaced one tells where it came from. */
    private static final Raster PLACES = Raster.generate(100, 100, (x, y) -> 0xFF000000 | x << 8 | y);

    @Test
    void eachFrameIsShadedAtTheTimeWhenItAppears() throws IOException {
        Shader clock = (x, y, seconds, source) -> source.argb(x, y) + (int) (seconds * 100);
        assertThat(Pictures.frames(clock.animate(Pictures.row(1), 3, Duration.ofMillis(250))))
                .containsExactly(Pictures.row(1), Pictures.row(26), Pictures.row(51));
    }

    @Test
    void whiteNoiseIsBoundedAndJumpsFromPixelToPixel() {
        int[] moves = moves(Shaders.whiteNoiseDisplacement(5, 1), Duration.ZERO);
        assertThat(IntStream.of(moves).summaryStatistics()).matches(s -> s.getMin() == -5 && s.getMax() == 5);
        assertThat(largestStep(moves)).isGreaterThan(7);
    }

    @Test
    void simplexNoiseIsBoundedAndSmoothInSpaceAndTime() {
        Shader waves = Shaders.simplexDisplacement(8, 40, 1);
        int[] moves = moves(waves, Duration.ZERO);
        int[] soonAfter = moves(waves, Duration.ofMillis(20));
        assertThat(IntStream.of(moves).map(Math::abs).max().orElseThrow()).isBetween(4, 8);
        assertThat(largestStep(moves)).isLessThanOrEqualTo(2);
        assertThat(IntStream.range(0, moves.length)
                        .map(i -> Math.abs(moves[i] - soonAfter[i]))
                        .max())
                .hasValue(1);
    }

    private static int[] moves(Shader shader, Duration time) {
        Raster result = shader.at(time).apply(PLACES);
        return Raster.generate(100, 100, (x, y) -> result.color(x, y).green() - x)
                .toArgb();
    }

    private static int largestStep(int[] moves) {
        return IntStream.range(100, moves.length)
                .map(i -> Math.abs(moves[i] - moves[i - 100]))
                .max()
                .orElseThrow();
    }
}
