package dev.termgfx.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.conformance.launch.Launcher;
import dev.termgfx.conformance.launch.TerminalProgram;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The whole suite on real terminals, against their baselines. The reports go to {@code target/conformance}.
 * {@code -Dtermgfx.conformance.runs=3} repeats each run, and compares the outcomes.
 */
class RealTerminalsTest {
    private static final Path MODULE = Path.of(System.getProperty("termgfx.root"), "conformance");
    private static final Path OUTPUT = MODULE.resolve("target/conformance");
    private static final List<Report> REPORTS = new ArrayList<>();

    /** Konsole keeps all that the rule sends, so there is no eviction to judge. */
    private static final List<String> SKIPPED_ON_KONSOLE = List.of("kitty.storage.eviction");

    @ParameterizedTest
    @CsvSource({"KITTY, kitty", "XTERM, sixel", "FOOT, sixel", "KONSOLE, kitty sixel iterm2", "MLTERM, sixel iterm2"})
    void theOutcomesAreThoseOfTheBaseline(TerminalProgram program, String protocols) throws IOException {
        Target target = Target.launched(launcher(program));
        Suite suite = Suite.builder().baseline(baseline(program)).build();

        Report report = suite.run(target);

        REPORTS.add(report);
        try (OutputStream out = create(program.executable() + ".json")) {
            report.writeJson(out);
        }
        assertThat(report.unexpected())
                .withFailMessage(report.summary().replace("%", "%%"))
                .isEmpty();
        for (String protocol : protocols.split(" ", -1)) {
            assertThat(report.results().stream().filter(result -> result.outcome() == Outcome.SKIP))
                    .extracting(Result::id)
                    .filteredOn(id -> id.startsWith(protocol + "."))
                    .as("a baseline proves nothing about rules that were skipped")
                    .isSubsetOf(program == TerminalProgram.KONSOLE ? SKIPPED_ON_KONSOLE : List.of());
        }
        for (int run = 1; run < Integer.getInteger("termgfx.conformance.runs", 1); run++) {
            assertThat(outcomes(suite.run(target))).containsExactlyElementsOf(outcomes(report));
        }
    }

    @AfterAll
    static void writeTheMatrix() throws IOException {
        try (OutputStream out = create("report.html")) {
            Report.writeHtml(REPORTS, out);
        }
    }

    static Launcher launcher(TerminalProgram program) {
        Programs.require(program == TerminalProgram.FOOT ? "sway" : "Xvfb");
        if (program != TerminalProgram.KITTY) {
            Programs.require(program.executable());
            return Launcher.builder(program).build();
        }
        return Launcher.builder(program)
                .prefix(List.of(Programs.require("debian13").toString()))
                .environment("DEBIAN13_MOUNTS", System.getProperty("user.home"))
                .build();
    }

    private static Baseline baseline(TerminalProgram program) throws IOException {
        try (InputStream in = Files.newInputStream(MODULE.resolve("baselines/" + program.executable() + ".txt"))) {
            return Baseline.read(in);
        }
    }

    private static List<String> outcomes(Report report) {
        return report.results().stream().map(it -> it.outcome() + " " + it.id()).toList();
    }

    private static OutputStream create(String name) throws IOException {
        return Files.newOutputStream(Files.createDirectories(OUTPUT).resolve(name));
    }
}
