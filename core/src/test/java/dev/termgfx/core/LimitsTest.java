package dev.termgfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void allowsTheLimitAndNamesItOnePast() {
        Limits limits = Limits.defaults().with(Limit.FRAMES, 3);
        limits.check(Limit.FRAMES, 3);
        assertThatThrownBy(() -> limits.check(Limit.FRAMES, 4))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage("4 frames exceed the limit FRAMES of 3");
        assertThat(limits.allows(Limit.PIXELS, Long.MIN_VALUE)).isFalse();
    }

    @Test
    void aSmallHeapStillTakesA4kFrame() {
        Limits limits = Limits.forHeap(240L << 20);
        long pixels = 4096 * 2160;
        assertThat(limits.get(Limit.PIXELS)).isBetween(pixels, 16L << 20);
        assertThat(limits.get(Limit.PAYLOAD_BYTES)).isGreaterThan(4 * pixels);
        assertThat(limits.get(Limit.STORAGE_BYTES)).isGreaterThan(4 * pixels);
    }
}
