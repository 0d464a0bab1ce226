package dev.termgfx.detect;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Capabilities as short text that a table of cases can hold. */
final class Summary {
    private Summary() {}

    /** Returns the protocol, the cell, and Y, N or ? for kitty, placeholders, animation, sixel and iTerm2. */
    static String of(Capabilities found) {
        String flags = Stream.of(
                        Feature.KITTY_GRAPHICS,
                        Feature.KITTY_PLACEHOLDERS,
                        Feature.KITTY_ANIMATION,
                        Feature.SIXEL_GRAPHICS,
                        Feature.ITERM2_GRAPHICS)
                .map(feature -> found.support(feature).value())
                .map(support ->
                        support == Support.UNKNOWN ? "?" : support.name().substring(0, 1))
                .collect(Collectors.joining());
        return found.protocol().value() + " " + found.cellSize().value() + " " + flags;
    }

    /** Returns the multiplexers and then the terminal. */
    static String route(Capabilities found) {
        return Stream.concat(found.multiplexers().stream(), found.terminal().stream())
                .map(program -> program.value().toString())
                .collect(Collectors.joining(" in "));
    }
}
