package dev.termgfx.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes that ten real set-ups sent. */
class RealRepliesTest {
    @ParameterizedTest
    @CsvSource({
        "kitty-0.26.5,          kitty 9x18 YNYNN,        kitty 0.26.5",
        "kitty-0.41.1,          kitty 9x18 YYYNN,        kitty 0.41.1",
        "konsole-22.12.3,       kitty 8x17 YNNYY,        Konsole 22.12.3",
        "foot-1.13.1,           sixel 7x14 NNNYN,        foot 1.13.1",
        "mlterm-3.9.0,          sixel 10x19 NNNYY,       mlterm 3.9.0",
        "xterm-379,             sixel 6x13 NNNYN,        xterm 379",
        "xterm-379-default,     cells 6x13 NNNNN,        xterm 379",
        "screen-4.9.0-in-xterm, cells 6x13 NNNNN,        screen 4.9.0 in xterm 379",
        "tmux-3.3a-in-kitty,    cells 9x18 YNYNN,        tmux 3.3a in kitty 0.26.5",
        "tmux-3.5a-in-kitty,    placeholders 9x18 YYYNN, tmux 3.5a in kitty 0.41.1"
    })
    void giveTheRightAnswerWithAndWithoutTheEnvironment(String name, String summary, String route) {
        Script script = Script.recorded(name);
        var terminal = new ScriptedTerminal(script, Habit.SPLIT_AT_EVERY_BYTE);
        Detection detection = terminal.detect();

        assertThat(Summary.of(detection.capabilities())).isEqualTo(summary);
        assertThat(Summary.route(detection.capabilities())).isEqualTo(route);
        assertThat(detection.capabilities().grid().value()).isEqualTo(script.size.grid());
        assertThat(terminal.rounds).hasSizeBetween(1, 2);
        assertThat(terminal.elapsed()).isLessThan(Duration.ofMillis(50));
        assertThat(terminal.unread()).isEmpty();
        assertThat(detection.otherInput()).isEmpty();
        assertThat(Recording.parse(detection.recording().toText()).replay()).isEqualTo(detection.capabilities());

        script.environment.clear();
        assertThat(Summary.of(script.detect())).isEqualTo(summary);
    }

    @Test
    void footTellsItsLimitsAndColours() {
        Capabilities foot = Script.recorded("foot-1.13.1").detect();

        assertThat(foot.sixelRegisters().map(Fact::value)).contains(1024);
        assertThat(foot.sixelGeometry().map(Fact::value)).contains(new PixelSize(10_000, 10_000));
        assertThat(foot.background().map(Fact::value)).contains(Rgba.ofRgb(0x111111));
        assertThat(foot.supports(Feature.SYNCHRONIZED_OUTPUT)).isTrue();
    }

    @Test
    void xtermsCellIsFoundWithoutTheSystemsPixels() {
        Capabilities small = Script.recorded("xterm-379").size(80, 24, 0, 0).detect();
        Capabilities clamped = Script.recorded("xterm-379")
                .size(200, 24, 0, 0)
                .answer("\033[?2;1;0S", "\033[?2;0;1000;312S")
                .detect();

        assertThat(small.cellSize().value()).isEqualTo(new PixelSize(6, 13));
        assertThat(small.sixelGeometry().map(Fact::value)).contains(new PixelSize(1000, 1000));
        assertThat(clamped.cellSize().source()).isEqualTo(Source.GUESS);
    }

    @Test
    void mltermsErrorForTheWrongItemIsNoRegisterCount() {
        Capabilities mlterm = Script.recorded("mlterm-3.9.0").detect();

        assertThat(mlterm.sixelRegisters().map(Fact::value)).contains(1024);
        assertThat(mlterm.sixelGeometry()).isEmpty();
        assertThat(mlterm.support(Feature.SYNCHRONIZED_OUTPUT).value()).isEqualTo(Support.NO);
    }
}
