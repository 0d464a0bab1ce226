package dev.termgfx.sixel;

import dev.termgfx.core.ControlSequence;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the sixel modes out of DECSET, DECRST and DECRQM. The first two can name many modes at once. */
final class ModeCommands {
    private ModeCommands() {}

    static List<SixelCommand> read(ControlSequence sequence) {
        if (PrivateCsi.is(sequence, "", 'h')) {
            return modes(sequence, sequence.parameterCount()).map(Sixel::set).toList();
        }
        if (PrivateCsi.is(sequence, "", 'l')) {
            return modes(sequence, sequence.parameterCount()).map(Sixel::reset).toList();
        }
        return PrivateCsi.is(sequence, "$", 'p')
                ? modes(sequence, 1).map(Sixel::query).toList()
                : List.of();
    }

    private static Stream<SixelMode> modes(ControlSequence sequence, int count) {
        return IntStream.range(0, count).boxed().flatMap(i -> SixelMode.of(sequence.parameter(i, 0)).stream());
    }
}
