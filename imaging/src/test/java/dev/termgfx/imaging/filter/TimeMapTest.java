package dev.termgfx.imaging.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.Pictures;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TimeMapTest {
    /** Four frames of 100 ms, each with its number as its grey. */
    private static final Animation SOURCE = Animation.of(
            IntStream.range(0, 4).mapToObj(i -> Pictures.gray(1, 1, i)).toList(), ms(100));

    private static final Map<Duration, Duration> KEYS =
            Map.of(ms(0), ms(0), ms(100), ms(100), ms(200), ms(200), ms(300), ms(200), ms(500), ms(900));

    @Test
    void eachMapShowsTheseFramesForTheseTimes() throws IOException {
        assertThat(shown(TimeMap.shift(ms(150)))).isEqualTo("1:50 2:100 3:100 0:100 1:50");
        assertThat(shown(TimeMap.shift(ms(-100)))).isEqualTo("3:100 0:100 1:100 2:100");
        assertThat(shown(TimeMap.stretch(2))).isEqualTo("0:200 1:200 2:200 3:200");
        assertThat(shown(TimeMap.stretch(ms(100), ms(250), 3))).isEqualTo("0:100 1:300 2:200 3:100");
        assertThat(shown(TimeMap.reverse())).isEqualTo("3:100 2:100 1:100 0:100");
        assertThat(shown(TimeMap.loop(2))).isEqualTo("0:100 1:100 2:100 3:100 0:100 1:100 2:100 3:100");
        assertThat(shown(TimeMap.pingPong())).isEqualTo("0:100 1:100 2:100 3:200 2:100 1:100 0:100");
        assertThat(shown(TimeMap.clamp(ms(100), ms(250)))).isEqualTo("1:200 2:200");
        assertThat(shown(TimeMap.pause(ms(100), ms(500)))).isEqualTo("0:100 1:600 2:100 3:100");
        assertThat(shown(TimeMap.jump(ms(100), ms(300)))).isEqualTo("0:100 3:100");
        assertThat(shown(TimeMap.jump(ms(400), ms(200)))).isEqualTo("0:100 1:100 2:100 3:100 2:100 3:100");
        assertThat(shown(TimeMap.speedRamp(0, 2))).isEqualTo("0:200 1:83 2:63 3:54");
        assertThat(shown(TimeMap.ease(Easing.SINE))).isEqualTo("0:133 1:67 2:67 3:133");
        assertThat(shown(TimeMap.remap(ms(300), ms(100), ms(0), ms(1000)))).isEqualTo("2:500 1:500");
        assertThat(shown(TimeMap.of(ms(200), time -> time.plusMillis(100)))).isEqualTo("1:100 2:100");
    }

    @Test
    void mapsChainInOrder() throws IOException {
        assertThat(shown(TimeMap.reverse().andThen(TimeMap.reverse()))).isEqualTo("0:100 1:100 2:100 3:100");
        assertThat(shown(TimeMap.reverse().andThen(TimeMap.pause(ms(0), ms(50)))))
                .isEqualTo("3:150 2:100 1:100 0:100");
    }

    @Test
    void framesTooFastToSeeAreDropped() throws IOException {
        assertThat(shown(TimeMap.stretch(0.1))).isEqualTo("0:20 2:20");
    }

    @ParameterizedTest
    @EnumSource(Easing.class)
    void anEasingRisesFromZeroToOne(Easing easing) {
        double[] values = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> easing.apply(i / 100.0))
                .toArray();
        assertThat(values).isSorted().startsWith(0).endsWith(1);
        assertThat(values[1] < 0.001).isEqualTo(easing != Easing.OUT);
        assertThat(values[99] > 0.999).isEqualTo(easing != Easing.IN);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 375, 725", "STEP, 200, 200", "NEAREST, 200, 900"})
    void thePlainInterpolationsGoBetweenKeyframesAsNamed(Interpolation interpolation, long early, long late) {
        assertThat(List.of(at(interpolation, 350), at(interpolation, 450)))
                .containsExactly((double) early, (double) late);
    }

    @ParameterizedTest
    @EnumSource(Interpolation.class)
    void everyInterpolationPassesThroughTheKeyframes(Interpolation interpolation) {
        KEYS.forEach(
                (time, source) -> assertThat(at(interpolation, time.toMillis())).isEqualTo((double) source.toMillis()));
    }

    @Test
    void pchipNeverGoesBackAndAkimaStaysStraightOnALine() {
        assertThat(IntStream.rangeClosed(0, 500)
                        .mapToDouble(t -> at(Interpolation.PCHIP, t))
                        .toArray())
                .isSorted();
        assertThat(at(Interpolation.PCHIP, 150)).isEqualTo(162.5);
        assertThat(at(Interpolation.AKIMA, 30)).isEqualTo(30);
        assertThat(at(Interpolation.AKIMA, 170)).isEqualTo(170);
    }

    private static double at(Interpolation interpolation, long millis) {
        return (double) TimeMap.keyframes(KEYS, interpolation)
                        .sourceTime(ms(millis), ms(1000))
                        .toNanos()
                / 1e6;
    }

    private static String shown(TimeMap map) throws IOException {
        Animation result = map.apply(SOURCE);
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < result.frameCount(); i++) {
            frames.add(
                    result.frame(i).color(0, 0).red() + ":" + result.duration(i).toMillis());
        }
        return String.join(" ", frames);
    }

    private static Duration ms(long millis) {
        return Duration.ofMillis(millis);
    }
}
