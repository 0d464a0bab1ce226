package dev.termgfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.conformance.Outcome;
import dev.termgfx.conformance.Report;
import dev.termgfx.conformance.launch.LaunchedTerminal;
import dev.termgfx.conformance.launch.Launcher;
import dev.termgfx.conformance.launch.TerminalProgram;
import dev.termgfx.testing.Programs;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code conform --on here}, typed into a real xterm. */
class ConformHereTest {
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final String BETWEEN_TWO_STTYS =
            "d=$1; shift; trap : INT; stty -a >\"$d/before\"; \"$@\"; s=$?; stty -a >\"$d/after\"; exit $s";

    @TempDir
    Path folder;

    @BeforeEach
    void requirePrograms() {
        List.of("Xvfb", "xterm", "import").forEach(Programs::require);
    }

    @Test
    void pixelsAreJudgedWithTheUsersScreenshotCommand() throws IOException {
        Path json = folder.resolve("report.json");

        conformAndCheckTheTerminal(
                0, "--only", "sixel.repeat.count", "--screenshot", "import -window root {}", "--json", json.toString());

        try (InputStream in = Files.newInputStream(json)) {
            assertThat(Report.readJson(in).count(Outcome.PASS)).isOne();
        }
    }

    @Test
    void ctrlCInTheMiddleOfARuleLeavesTheTerminalUsable() throws IOException {
        // The screenshot command interrupts the job once the first rule has put its progress into the title.
        Path shot = Files.writeString(folder.resolve("shot"), """
                case $(xdotool getwindowname "$WINDOWID") in *conform*) kill -INT 0 ;; esac
                import -window root "$1"
                """);
        Programs.require("xdotool");

        conformAndCheckTheTerminal(130, "--only", "sixel.scroll.display-mode*", "--screenshot", "sh " + shot + " {}");
    }

    private void conformAndCheckTheTerminal(int status, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", BETWEEN_TWO_STTYS, "-", folder.toString()));
        command.addAll(List.of(Programs.java("-Xmx256m", Main.class, "conform")));
        command.addAll(List.of(options));
        try (LaunchedTerminal xterm =
                Launcher.builder(TerminalProgram.XTERM).build().start()) {
            assertThat(xterm.run(command, LIMIT)).isEqualTo(status);

            assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
            assertThat(ask(xterm, "\033[?25$p\033[?80$p"))
                    .as("no stray reply, the cursor shown, and display mode off")
                    .isEqualTo("\033[?25;1$y\033[?80;2$y\033[0n");
        }
    }

    private static String ask(LaunchedTerminal terminal, String question) throws IOException {
        Closeable raw = terminal.enterRawMode();
        try (raw) {
            terminal.write(question + "\033[5n");
            StringBuilder answer = new StringBuilder();
            byte[] buffer = new byte[256];
            int length = 1;
            while (length > 0 && !answer.toString().endsWith("\033[0n")) {
                length = terminal.read(buffer, LIMIT);
                answer.append(new String(buffer, 0, Math.max(length, 0), StandardCharsets.ISO_8859_1));
            }
            return answer.toString();
        }
    }
}
