package dev.termgfx.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.GridSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class JLineAdapterTest {
    private LineDisciplineTerminal jline;

    @Test
    void detectionRunsOnJLineAndLeavesItsModesAndKeys() throws IOException {
        Script script = Script.kitty();
        jline = new LineDisciplineTerminal(
                "test",
                "xterm-kitty",
                new ByteArrayOutputStream() {
                    @Override
                    public void flush() throws IOException {
                        String replies = String.join("", script.repliesTo(toString(ISO_8859_1)));
                        reset();
                        jline.processInputBytes((replies.isEmpty() ? "" : "\uD83D\uDE00" + replies).getBytes(UTF_8));
                    }
                },
                UTF_8);
        try (var terminal = jline) {
            terminal.setSize(new Size(100, 30));
            String before = terminal.getAttributes().toString();
            Detector detector =
                    Detector.builder().deadline(Duration.ofSeconds(30)).build();
            Detection detection = detector.detect(JLineAdapter.of(terminal, Map.of()));

            assertThat(Summary.of(detection.capabilities())).isEqualTo("kitty 9x18 YYYNN");
            assertThat(detection.capabilities().grid().value()).isEqualTo(new GridSize(100, 30));
            assertThat(detection.otherInput()).asString(UTF_8).isEqualTo("\uD83D\uDE00\uD83D\uDE00");
            assertThat(terminal.getAttributes()).hasToString(before);
            assertThat(JLineAdapter.of(terminal).read(new byte[1], Duration.ZERO))
                    .isZero();
        }
    }
}
