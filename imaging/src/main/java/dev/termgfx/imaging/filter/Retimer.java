package dev.termgfx.imaging.filter;

import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.internal.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns a time map into frames, by looking at it once a millisecond and noting when the frame changes. */
final class Retimer {
    private static final long SHORTEST_MILLIS = 20;
    private static final long MAX_LOOKS = 4_000_000;

    private Retimer() {}

    static Animation retime(Animation source, TimeMap map) {
        double seconds = Times.seconds(map.length(source.duration()));
        long length = Math.round(1000 * Numbers.range("the new length in seconds", seconds, 0.001, 86_400));
        long tick = length / MAX_LOOKS + 1;
        long shortest =
                Math.min(SHORTEST_MILLIS, Collections.min(source.durations()).toMillis());
        List<Integer> indices = new ArrayList<>();
        List<Duration> durations = new ArrayList<>();
        long start = 0;
        for (long now = 0; now < length; now += tick) {
            int index = source.indexAt(
                    map.sourceTime(Duration.ofMillis(2 * now + tick).dividedBy(2), source.duration()));
            if (now == 0) {
                indices.add(index);
            } else if (index != indices.get(indices.size() - 1)
                    && now - start >= shortest
                    && length - now >= shortest) {
                indices.add(index);
                durations.add(Duration.ofMillis(now - start));
                start = now;
            }
        }
        durations.add(Duration.ofMillis(length - start));
        return Animation.generate(source.size(), durations, i -> source.frame(indices.get(i)))
                .withPlayCount(source.playCount());
    }
}
