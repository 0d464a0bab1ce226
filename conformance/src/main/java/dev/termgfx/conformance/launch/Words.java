package dev.termgfx.conformance.launch;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command line, kept as separate words. */
record Words(List<String> toList) {
    static final Words NONE = new Words(List.of());

    /** Splits a literal at its spaces. Anything that varies goes through {@link #then}. */
    static Words of(String literal) {
        return new Words(List.of(literal.split(" ")));
    }

    Words then(String... more) {
        return then(List.of(more));
    }

    Words then(List<String> more) {
        return new Words(Stream.concat(toList.stream(), more.stream()).toList());
    }

    /** Returns a line from which a POSIX shell reads exactly these words. */
    String quoted() {
        return toList.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
