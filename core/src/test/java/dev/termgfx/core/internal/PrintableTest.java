package dev.termgfx.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.testing.Programs;
import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void spellsOutControlsOfBothKinds() {
        assertThat(Printable.text("é\033\233\n\177" + (char) 0x202E)).isEqualTo("é\\e\\x9b\\n\\x7f\\u202e");
    }

    @Test
    void aRealShellPrintsEveryByteBack() {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i + '-');
        }
        assertThat(Programs.output("sh", "-c", Printable.printf(bytes))).isEqualTo(bytes);
    }
}
