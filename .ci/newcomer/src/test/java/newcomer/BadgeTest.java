package newcomer;

import static dev.termgfx.emulator.assertj.EmulatorAssertions.assertThat;
import static dev.termgfx.emulator.assertj.EmulatorAssertions.cell;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.display.Display;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.junit.Emulate;
import org.junit.jupiter.api.Test;

class BadgeTest {
    @Test
    void drawsTheBadge(@Emulate("kitty") Emulator terminal) throws Exception {
        try (Display display = Display.builder().terminal(terminal).open()) {
            display.print(Raster.filled(40, 40, Rgba.of(0, 160, 80)));
        }
        assertThat(terminal).hasNoProtocolErrors().hasImageAt(cell(0, 0)).matchesSnapshot("badge");
    }
}
