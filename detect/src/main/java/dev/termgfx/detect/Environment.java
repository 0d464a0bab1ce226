package dev.termgfx.detect;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.internal.Printable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables that a program in the terminal sees, with the user's overrides already checked. */
final class Environment {
    static final String PROTOCOL = "TERMGFX_PROTOCOL";
    static final String CELL_SIZE = "TERMGFX_CELL_SIZE";

    /** What is read here; the table's signs name the rest. */
    static final List<String> NAMES = List.of(
            PROTOCOL,
            CELL_SIZE,
            "TERM",
            "TERM_PROGRAM",
            "TERM_PROGRAM_VERSION",
            "LC_TERMINAL_VERSION",
            "COLORTERM",
            "NO_COLOR",
            "COLUMNS",
            "LINES",
            "TMUX",
            "STY",
            "ZELLIJ");

    final @Nullable Protocol protocol;
    final @Nullable PixelSize cellSize;
    private final Map<String, String> variables;

    Environment(Map<String, String> variables) {
        this.variables = variables;
        protocol = parseProtocol(get(PROTOCOL).strip());
        cellSize = parseCellSize(get(CELL_SIZE).strip());
    }

    private static @Nullable Protocol parseProtocol(String text) {
        try {
            return text.isEmpty() || text.equalsIgnoreCase("auto") ? null : Protocol.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(PROTOCOL + ": " + e.getMessage() + ", or auto", e);
        }
    }

    private static @Nullable PixelSize parseCellSize(String text) {
        if (text.isEmpty() || text.equalsIgnoreCase("auto")) {
            return null;
        }
        PixelSize size = Numbers.size(text);
        if (size == null || !WindowFacts.isPossibleCell(size)) {
            throw new IllegalArgumentException(CELL_SIZE + ": '" + Printable.text(text)
                    + "' is not a cell size: use WIDTHxHEIGHT in pixels from 1 to " + WindowFacts.MAX_CELL_SIDE
                    + ", such as 10x20, or auto");
        }
        return size;
    }

    /** Returns the value, which is empty when the variable is not set. */
    String get(String name) {
        return variables.getOrDefault(name, "");
    }

    boolean has(String name) {
        return !get(name).isEmpty();
    }

    /** Returns whether this is no terminal but, say, an editor's buffer, whatever it has inherited. */
    boolean isDumb() {
        return get("TERM").equals("dumb");
    }

    /** Returns the nearest multiplexer. TERM is set anew by each, while the other variables are inherited. */
    @Nullable
    Fact<Program> multiplexer() {
        String term = get("TERM");
        if (term.startsWith("tmux") || (has("TMUX") && term.startsWith("screen"))) {
            return tmux("TERM");
        } else if (term.startsWith("screen")) {
            return named(Program.SCREEN, "", "TERM");
        } else if (has("ZELLIJ")) {
            return named(Program.ZELLIJ, "", "ZELLIJ");
        } else if (has("TMUX")) {
            return tmux("TMUX");
        }
        return has("STY") ? named(Program.SCREEN, "", "STY") : null;
    }

    private Fact<Program> tmux(String variable) {
        return named(Program.TMUX, get("TERM_PROGRAM").equals("tmux") ? get("TERM_PROGRAM_VERSION") : "", variable);
    }

    Fact<Program> named(String name, String version, String variable) {
        return new Fact<>(new Program(name, version), Source.ENVIRONMENT, variable + " is " + get(variable));
    }
}
