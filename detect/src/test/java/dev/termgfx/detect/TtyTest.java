package dev.termgfx.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pty4j.WinSize;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.WindowSize;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A real pty, opened by its path. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class TtyTest {
    private static final Duration AMPLE = Duration.ofSeconds(60);
    private static final Detector PATIENT = Detector.builder().deadline(AMPLE).build();
    private static final Detector HASTY =
            Detector.builder().deadline(Duration.ofMillis(300)).build();

    private static String read(Tty tty, int length) throws IOException {
        var text = new StringBuilder();
        byte[] one = new byte[1];
        while (text.length() < length && tty.read(one, AMPLE) > 0) {
            text.append((char) (one[0] & 0xFF));
        }
        return text.toString();
    }

    @ParameterizedTest
    @EnumSource
    void everyHabitGivesTheAnswerAndLeavesTheModesAndKeys(Habit habit) throws IOException {
        try (Pty pty = Pty.idle(Script.kitty(), habit);
                Tty tty = pty.open()) {
            String before = pty.stty("-a");
            Detection detection = PATIENT.detect(tty);

            assertThat(pty.stty("-a")).isEqualTo(before);
            assertThat(Summary.of(detection.capabilities())).isEqualTo("kitty 9x18 YYYNN");
            Closeable raw = tty.enterRawMode();
            try (raw) {
                pty.type("$");
                String expected = habit.keys.repeat(2) + "$";
                String handedBack = new String(detection.otherInput(), ISO_8859_1);
                assertThat(handedBack + read(tty, expected.length() - handedBack.length()))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void afterSilenceNothingStaysBehindToTakeTheNextKey() throws IOException {
        try (Pty pty = Pty.idle(Script.silent(), Habit.PROMPT);
                Tty tty = pty.open()) {
            String before = pty.stty("-a");
            Detection detection = HASTY.detect(tty);

            assertThat(pty.stty("-a")).isEqualTo(before);
            assertThat(Summary.of(detection.capabilities())).isEqualTo("cells 10x20 ?????");
            Closeable raw = tty.enterRawMode();
            try (raw) {
                pty.type("\033[?62;ckey");
                byte[] late = read(tty, 10).getBytes(ISO_8859_1);
                assertThat(detection.lateReplyFilter().filter(late, 0, late.length))
                        .asString(UTF_8)
                        .isEqualTo("key");
            }
        }
    }

    @Test
    void anEndlessReplyEnds() throws Exception {
        try (Pty pty = Pty.idle(Script.silent(), Habit.PROMPT);
                Tty tty = pty.open()) {
            String before = pty.stty("-a");
            var flood = new Thread(() -> {
                try {
                    pty.asked.await();
                    pty.type("\033P>|");
                    while (pty.process.isAlive()) {
                        pty.type("a".repeat(512));
                    }
                } catch (IOException | InterruptedException ended) {
                    // The pty is closed.
                }
            });
            flood.setDaemon(true);
            flood.start();

            assertThat(HASTY.detect(tty).otherInput()).isEmpty();
            assertThat(pty.stty("-a")).isEqualTo(before);
        }
    }

    @Test
    void stoppedOutputDoesNotHangDetection() throws IOException {
        try (Pty pty = Pty.idle(Script.kitty(), Habit.PROMPT);
                Tty tty = pty.open()) {
            pty.stty("ixon", "-echo");
            pty.type("\023\n");
            assertThat(read(tty, 1)).isEqualTo("\n");

            assertThat(Summary.of(HASTY.detect(tty).capabilities())).isEqualTo("cells 10x20 ?????");
        }
    }

    @Test
    void anEmptyReadIsNotTheEnd() throws IOException {
        try (Pty pty = Pty.idle(Script.kitty(), Habit.PROMPT);
                Tty tty = pty.open()) {
            pty.type("\004x\n");
            assertThat(read(tty, 2)).isEqualTo("x\n");

            pty.stty("-icanon", "min", "0", "time", "0");
            assertThat(tty.read(new byte[1], Duration.ofMillis(20))).isZero();
            assertThat(PATIENT.detect(tty).capabilities().protocol().value()).isEqualTo(Protocol.KITTY);
        }
    }

    @Test
    void rawModeNestsAndEndsOnClose() throws IOException {
        try (Pty pty = Pty.idle(Script.silent(), Habit.PROMPT)) {
            String before = pty.stty("-a");
            Tty tty = pty.open();
            tty.enterRawMode();
            Closeable inner = tty.enterRawMode();
            inner.close();
            inner.close();
            assertThat(pty.stty("-a"))
                    .contains("-icanon", "-echo ", " susp = <undef>")
                    .doesNotContain("-isig");

            tty.close();
            tty.close();
            assertThat(pty.stty("-a")).isEqualTo(before);
            assertThatIOException().isThrownBy(tty::size).withMessageContaining("closed");
        }
    }

    @Test
    void anInterruptEndsDetectionAndRestoresTheModes() throws IOException {
        try (Pty pty = Pty.idle(Script.silent(), Habit.PROMPT);
                Tty tty = pty.open()) {
            String before = pty.stty("-a");
            Thread.currentThread().interrupt();

            assertThatThrownBy(() -> PATIENT.detect(tty)).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(pty.stty("-a")).isEqualTo(before);
        }
    }

    @Test
    void aHangUpIsTheEnd() throws IOException {
        Pty pty = Pty.idle(Script.silent(), Habit.PROMPT);
        try (Tty tty = pty.open()) {
            pty.close();

            assertThat(tty.read(new byte[1], AMPLE)).isEqualTo(-1);
        }
    }

    @Test
    void aResizeIsObserved() throws Exception {
        try (Pty pty = Pty.idle(Script.silent(), Habit.PROMPT);
                Tty tty = pty.open()) {
            var seen = new CompletableFuture<WindowSize>();
            assertThat(tty.size().grid()).isEqualTo(new GridSize(80, 24));
            tty.onResize(seen::complete);
            pty.process.setWinSize(new WinSize(132, 50));

            assertThat(seen.get().grid()).isEqualTo(new GridSize(132, 50));
        }
    }

    @Test
    void whatIsNotATerminalIsRefusedByName() {
        assertThatIOException()
                .isThrownBy(() -> Tty.open(Path.of("/dev/null")))
                .withMessage("/dev/null is not a terminal");
        assertThatIOException()
                .isThrownBy(() -> Tty.open(Path.of("/dev/none")))
                .withMessageStartingWith("cannot open /dev/none: ");
    }
}
