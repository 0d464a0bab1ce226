package dev.termgfx.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.emulator.Profile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Doing nothing earns nothing: only the rules under {@code query}, which just ask, may pass. */
class DoNothingTerminalsTest {
    private static final Pattern GRAPHICS = Pattern.compile(
            "(?:\033_G([^;\033]*)|\033P[0-9;]*q|\u0090|\033]1337;)[^\033\007\u009c]*(?:\033\\\\|[\007\u009c])?");

    @Test
    void aTerminalWithoutGraphicsHasThoseRulesSkippedWithTheReason() throws IOException {
        Report report = Suite.builder().build().run(Target.emulator(Profile.PLAIN));

        assertThat(needingGraphics(report)).hasSizeGreaterThan(300).allSatisfy(result -> {
            assertThat(result.outcome()).isEqualTo(Outcome.SKIP);
            assertThat(result.message()).matches("the terminal lacks the (kitty|sixel|iTerm2) protocol");
        });
    }

    @Test
    void aTerminalThatSaysOkToEverythingAndDrawsNothingPassesNone() throws IOException {
        StringBuilder owed = new StringBuilder();
        Target flatterer = AlteredTerminal.target(wire -> swallowGraphics(wire, owed), replies -> {
            String all = owed + replies;
            owed.setLength(0);
            return all;
        });

        Report report = Suite.builder().build().run(flatterer);

        assertThat(needingGraphics(report)).noneMatch(result -> result.outcome() == Outcome.PASS);
        assertThat(report.count(Outcome.FAIL))
                .as("its claims of kitty and sixel are put to the test")
                .isGreaterThan(300);
    }

    private static String swallowGraphics(String wire, StringBuilder replies) {
        return GRAPHICS.matcher(wire).replaceAll(command -> {
            if (command.group(1) != null) {
                Matcher id = Pattern.compile("\\b[iI]=\\d+").matcher(command.group(1));
                replies.append(id.find() ? "\033_G" + id.group() + ";OK\033\\" : "");
            }
            return "";
        });
    }

    private static List<Result> needingGraphics(Report report) {
        return report.results().stream()
                .filter(result -> !result.id().startsWith("query."))
                .toList();
    }
}
