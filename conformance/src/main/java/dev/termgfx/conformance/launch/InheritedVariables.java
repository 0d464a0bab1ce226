package dev.termgfx.conformance.launch;

import java.util.stream.Stream;

/** Knows which variables of the user's own terminal would mislead a program in a launched one. */
final class InheritedVariables {
    private InheritedVariables() {}

    static boolean describesATerminal(String name) {
        return Stream.of("TERM", "COLORTERM", "STY", "TMUX", "TMUX_PANE", "MLTERM", "COLUMNS", "LINES", "WINDOWID")
                        .anyMatch(name::equals)
                || Stream.of("TERM_", "LC_TERMINAL", "KITTY_", "KONSOLE_", "XTERM_", "VTE_", "ITERM_", "WT_", "ZELLIJ")
                        .anyMatch(name::startsWith);
    }
}
