package dev.termgfx.imaging.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.Pictures;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTest {
    @Test
    void positionScaleAndOpacityPlaceTheTop() throws IOException {
        Overlay overlay = Overlay.of(Animation.of(Pictures.gray(2, 2, 200)))
                .withScale(2)
                .withOpacity(0.5)
                .withPosition(new PixelPosition(-1, 3));
        assertThat(Pictures.frames(overlay.apply(Animation.of(Pictures.gray(5, 5, 0)))))
                .containsExactly(Raster.generate(5, 5, (x, y) -> x < 3 && y >= 3 ? 0xFF646464 : 0xFF000000));
    }

    @Test
    void thereIsAFrameWheneverEitherChangesAndTheShorterRepeats() throws IOException {
        Animation base = Animation.of(List.of(Pictures.gray(2, 1, 1), Pictures.gray(2, 1, 2)), Duration.ofMillis(50));
        Animation top = Animation.of(List.of(Pictures.gray(1, 1, 7), Pictures.gray(1, 1, 8)), Duration.ofMillis(30));
        Animation both = Overlay.of(top).apply(base);
        assertThat(both.durations()).map(Duration::toMillis).containsExactly(30L, 20L, 10L, 30L, 10L);
        assertThat(Pictures.frames(both))
                .map(f -> f.color(0, 0).red() * 10 + f.color(1, 0).red())
                .containsExactly(71, 81, 82, 72, 82);
    }
}
