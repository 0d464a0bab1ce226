package dev.termgfx.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.termgfx.core.PixelSize;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
    @Test
    void variablesOutrankRepliesInAnyLetterCase() {
        Capabilities found = Script.kitty()
                .variable("TERMGFX_PROTOCOL", "SiXel")
                .variable("TERMGFX_CELL_SIZE", "7X15")
                .detect();

        assertThat(Summary.of(found)).isEqualTo("sixel 7x15 YYYNN");
        assertThat(List.of(found.protocol().source(), found.cellSize().source()))
                .containsOnly(Source.OVERRIDE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "AUTO"})
    void autoAndNothingLeaveTheChoiceToDetection(String value) {
        Capabilities found = Script.kitty()
                .variable("TERMGFX_PROTOCOL", value)
                .variable("TERMGFX_CELL_SIZE", value)
                .detect();

        assertThat(Summary.of(found)).isEqualTo("kitty 9x18 YYYNN");
    }

    @Test
    void aWrongProtocolListsTheRightOnesBeforeAnythingIsSent() {
        Script script = Script.kitty().variable("TERMGFX_PROTOCOL", "six\033el");

        assertThatIllegalArgumentException()
                .isThrownBy(script::detect)
                .withMessage(
                        "TERMGFX_PROTOCOL: 'six\\eel' is not a protocol: use kitty, placeholders, sixel, iterm2 or cells, or auto");
        assertThat(script.heard).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "0x20", "10x", "x", "-1x5", "10x20x30", "1001x20", "99999999999x1", "\u0130\u0130x"})
    void aWrongCellSizeShowsTheForm(String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Capabilities.guess(Map.of("TERMGFX_CELL_SIZE", value)))
                .withMessageContainingAll("TERMGFX_CELL_SIZE", "such as 10x20");
    }

    @Test
    void aBuilderChangesOnlyItsOwnCopy() {
        Capabilities found = Script.kitty().detect();
        Capabilities.Builder builder = found.toBuilder();
        Capabilities same = builder.build();
        Capabilities changed = builder.support(Feature.KITTY_ANIMATION, Support.NO)
                .protocol(Protocol.CELLS)
                .build();

        assertThat(same).isEqualTo(found).hasSameHashCodeAs(found).isNotEqualTo(changed);
        assertThat(Summary.of(changed)).isEqualTo("cells 9x18 YYNNN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.cellSize(new PixelSize(0, 20)))
                .withMessageContaining("cell width");
    }
}
