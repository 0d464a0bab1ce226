package dev.termgfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class RunCommandTest {
    private static Cli run(String script, Object... options) {
        Map<String, String> environment = Map.of("PATH", System.getenv("PATH"), "TMUX", "outer", "MINE", "kept");
        Object[] arguments = Stream.of(Stream.of("run"), Stream.of(options), Stream.of("--", "sh", "-c", script))
                .flatMap(part -> part)
                .toArray();
        return Cli.runWithEnvironment(environment, arguments);
    }

    @Test
    void theProgramSeesTheProfilesTerminalAndNotTheUsers() {
        Cli cli = run("stty size </dev/tty; echo $TERM,$TMUX,$MINE >&2", "--profile", "foot", "--grid", "33x7");

        assertThat(cli.text().lines()).containsExactly("7 33", "foot,,kept");
        assertThat(cli.err()).isEmpty();
        assertThat(cli.status()).isZero();
    }

    @Test
    void worksInAProcessOfItsOwnWithWhatMainSetsUp() {
        assertThat(Programs.output(Programs.java("-Xmx256m", Main.class, "run", "echo", "hello")))
                .asString()
                .isEqualToIgnoringNewLines("hello");
    }

    @Test
    void repliesReachTheProgram() {
        assertThat(run("stty raw -echo; printf '\\033[16t'; head -c 8 | tr -d '\\033'", "--cell", "3x5")
                        .text())
                .isEqualToIgnoringNewLines("[6;5;3t");
    }

    @Test
    void aReplyWaitsForAProgramThatTurnsEchoOffAfterAsking() {
        assertThat(run("printf '\\033[5n'; sleep 0.1; stty raw -echo; head -c 4 | tr -d '\\033'")
                        .text())
                .isEqualToIgnoringNewLines("[0n");
    }

    @Test
    void theLastOutputIsNotLostAndCanBeRecorded(@TempDir Path folder) throws IOException {
        Path recording = folder.resolve("bytes");

        assertThat(run("seq 50000", "--record", recording).text().lines()).endsWith("49999", "50000");
        assertThat(Files.readAllLines(recording)).hasSize(50_000);
    }

    @Test
    void aProgramThatAsksAndNeverReadsStillEnds() {
        Cli cli = run("stty raw -echo; yes \"$(printf '\\033[c\\033[A')\" | head -n 200000; echo end");

        assertThat(cli.text()).contains("end");
    }

    @Test
    void aFailingProgramStillGivesItsScreen() {
        Cli cli = run("echo oops; exit 3");

        assertThat(cli.text()).isEqualToIgnoringNewLines("oops");
        assertThat(cli.err()).contains("sh exited with status 3");
        assertThat(cli.status()).isEqualTo(1);
    }

    @Test
    void aMissingProgramIsNamedAndItsOptionsAreItsOwn() {
        Cli cli = Cli.run("run", "no-such-program", "--help");

        assertThat(cli.err()).contains("no-such-program: no such program");
        assertThat(cli.status()).isEqualTo(1);
    }

    @Test
    void untilTakesTheScreenAndEndsTheProgram() throws Exception {
        Cli cli = run("printf '\\033[?1049h%s ready' $$; exec sleep 600", "--until", "ready");

        assertThat(cli.status()).isZero();
        assertThat(ProcessHandle.of(Long.parseLong(cli.text().split(" ", -1)[0])))
                .isEmpty();
    }

    @Test
    void aTimeoutEndsAnEndlessProgramAndFailsOnlyIfTextWasAwaited() {
        assertThat(run("yes", "--timeout", "0.2").status()).isZero();

        Cli cli = run("sleep 600", "--timeout", "0.2", "--until", "ready");
        assertThat(cli.err()).contains("'ready' did not come on the screen before the timeout");
        assertThat(cli.status()).isEqualTo(1);
    }
}
