package dev.termgfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aPropertyReplacesOneDefault() {
        Limits limits = Limits.defaults().overriddenBy(properties("termgfx.limit.frames", " 7"));
        assertThat(limits).isEqualTo(Limits.defaults().with(Limit.FRAMES, 7));
    }

    @ParameterizedTest
    @CsvSource({"termgfx.limit.FRAME,7", "termgfx.limit.FRAMES,0", "termgfx.limit.FRAMES,1G"})
    void aWrongPropertyIsNamedWithTheRightOnes(String key, String value) {
        assertThatThrownBy(() -> Limits.defaults().overriddenBy(properties(key, value)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(key + "=" + value, "PAYLOAD_BYTES");
    }

    private static Properties properties(String key, String value) {
        var properties = new Properties();
        properties.setProperty(key, value);
        return properties;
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
