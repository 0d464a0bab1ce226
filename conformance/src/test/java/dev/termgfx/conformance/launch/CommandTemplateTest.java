package dev.termgfx.conformance.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CommandTemplateTest {
    @Test
    void aFileNameNeverAddsAWord() {
        assertThat(CommandTemplate.parse("shot --out={} -x").fill(Path.of("a b'; rm $x")))
                .containsExactly("shot", "--out=a b'; rm $x", "-x");
    }

    @Test
    void quotesGroupWordsAndBackslashesStay() {
        assertThat(CommandTemplate.parse("\"C:\\My Tools\\shot.exe\"  '' 'it\"s' {}")
                        .fill(Path.of("f")))
                .containsExactly("C:\\My Tools\\shot.exe", "", "it\"s", "f");
    }

    @Test
    void aCommandWithoutASlotOrWithAnOpenQuoteIsRefused() {
        assertThatThrownBy(() -> CommandTemplate.parse("xterm -e")).hasMessageContaining("needs {}");
        assertThatThrownBy(() -> CommandTemplate.parse("")).hasMessageContaining("needs {}");
        assertThatThrownBy(() -> CommandTemplate.parse("xterm '{}")).hasMessageContaining("unclosed '");
    }
}
