package dev.termgfx.conformance.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Profile {@code kitty} against real kitty 0.41.1, on replies, cursor and the colour at every cell centre. For a long run,
 * set the system properties {@code termgfx.kitty.programs} and {@code termgfx.kitty.seed}.
 */
class AgreesWithRealKittyTest {
    private static final int PROGRAMS = Integer.getInteger("termgfx.kitty.programs", 40);
    private static final long FIRST_SEED = Long.getLong("termgfx.kitty.seed", 1);
    private static final int MOST_SHRUNK = 8;

    @Test
    void randomProgramsLeaveTheSameRepliesCursorAndScreen() throws IOException {
        Programs.require("Xvfb");
        Programs.require("debian13");
        List<String> disagreements = new ArrayList<>();
        try (var comparison = new Comparison()) {
            for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
                List<String> steps = RandomProgram.steps(seed, comparison.grid(), comparison.cell());
                Optional<String> difference = comparison.disagreement(steps);
                if (difference.isPresent()) {
                    String detail = disagreements.size() < MOST_SHRUNK ? shrunk(comparison, steps) : difference.get();
                    disagreements.add("seed " + seed + ": " + detail);
                }
            }
        }
        assertThat(disagreements).as("of %d programs", PROGRAMS).isEmpty();
    }

    private static String shrunk(Comparison comparison, List<String> steps) throws IOException {
        List<String> fewest = comparison.shrink(steps);
        String wire = fewest.stream()
                .map(step -> step.equals(RandomProgram.LOOK)
                        ? "(look)"
                        : step.replace("\n", "\\n").replace("\r", "\\r"))
                .collect(Collectors.joining("\n    ", "\n    ", ""));
        return comparison.disagreement(fewest).orElse("it depends on timing")
                + wire.replace("\033", "\\e").replaceAll("(;[A-Za-z0-9+/]{16})[A-Za-z0-9+/=]+", "$1...");
    }
}
