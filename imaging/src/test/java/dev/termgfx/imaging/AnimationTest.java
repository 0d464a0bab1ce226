package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.PixelSize;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationTest {
    private final Animation uneven = Animation.generate(
            new PixelSize(1, 1), List.of(Duration.ofMillis(10), Duration.ofMillis(30)), i -> Pictures.gray(1, 1, i));

    @ParameterizedTest
    @CsvSource({"-5, 0", "0, 0", "9, 0", "10, 1", "39, 1", "40, 1", "1000, 1"})
    void aFrameIsSeenFromItsStartUntilTheNext(long millis, int index) {
        assertThat(uneven.indexAt(Duration.ofMillis(millis))).isEqualTo(index);
    }

    @Test
    void joiningKeepsFramesAndDurations() throws IOException {
        Animation joined = Animation.concat(List.of(uneven, Animation.of(Pictures.gray(1, 1, 7)), uneven));
        assertThat(joined.durations()).map(Duration::toMillis).containsExactly(10L, 30L, 100L, 10L, 30L);
        assertThat(Pictures.frames(joined))
                .map(frame -> frame.color(0, 0).red())
                .containsExactly(0, 1, 7, 0, 1);
    }

    @Test
    void framesOfAnotherSizeAreRefused() {
        assertThatThrownBy(() -> uneven.map(frame -> Rasters.upscale(frame, 2)).frame(0))
                .hasMessage("every frame must be 1x1, but one is 2x2");
    }
}
