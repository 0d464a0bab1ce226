package dev.termgfx.examples;

import static dev.termgfx.emulator.assertj.EmulatorAssertions.assertThat;
import static dev.termgfx.emulator.assertj.EmulatorAssertions.cell;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.Terminal;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.junit.Emulate;
import dev.termgfx.kitty.Kitty;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Rgba BAR = Rgba.of(80, 160, 255);

    /** The code under test. */
    static void drawChart(Terminal terminal) throws IOException {
        Raster bars = Raster.generate(90, 54, (x, y) -> 54 - y <= 18 * (x / 30 + 1) ? BAR.argb() : 0);
        terminal.write("Sales\r\n");
        terminal.write(Kitty.transmitAndPlace(bars).build());
    }

    @Test
    void drawsTheChart(@Emulate(value = "kitty", grid = "20x5") Emulator terminal) throws IOException {
        drawChart(terminal);

        assertThat(terminal)
                .hasNoProtocolErrors()
                .hasLine(0, "Sales")
                .hasImageAt(cell(0, 1))
                .hasColorAt(cell(9, 1), BAR)
                .matchesSnapshot("chart");
    }
}
