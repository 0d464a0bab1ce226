package dev.termgfx.examples.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.detect.JLineAdapter;
import dev.termgfx.display.Display;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.imaging.Images;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageBrowserTest {
    private static final Rgba RED = Rgba.of(255, 0, 0);
    private static final Rgba BLUE = Rgba.of(0, 0, 255);

    private Emulator screen;
    private LineDisciplineTerminal jline;

    @ParameterizedTest
    @ValueSource(strings = {"kitty", "xterm", "foot", "konsole", "plain"})
    void browsesAFolder(String profile, @TempDir Path folder) throws IOException {
        List<Path> files = List.of(
                png(folder.resolve("red.png"), RED),
                png(folder.resolve("\033[2Jblue.png"), BLUE),
                Files.writeString(folder.resolve("notes.txt"), "no picture"));
        connect(Profile.named(profile));
        try (LineDisciplineTerminal terminal = jline;
                Display display = Display.builder()
                        .terminal(JLineAdapter.of(terminal, screen.environment()))
                        .open();
                ImageBrowser browser = new ImageBrowser(terminal, display, files)) {
            int faultsOfDetection = screen.faults().size();
            assertThat(screen.line(0)).startsWith("> red.png");
            assertThat(colorAt(50, 11)).isEqualTo(RED);

            press(browser, 'j');
            assertThat(screen.line(1)).startsWith("> ?[2Jblue.png");
            assertThat(colorAt(35, 4)).isEqualTo(BLUE);

            press(browser, '?');
            assertThat(screen.line(5)).contains("q  quit");
            assertThat(colorAt(35, 4)).isEqualTo(Rgba.BLACK);
            press(browser, '?');
            assertThat(colorAt(35, 4)).isEqualTo(BLUE);

            resize(new GridSize(120, 40));
            press(browser, ' ');
            assertThat(colorAt(100, 30)).isEqualTo(BLUE);

            press(browser, 'j');
            assertThat(screen.line(39)).contains("notes.txt");
            assertThat(colorAt(50, 11)).isEqualTo(Rgba.BLACK);

            press(browser, 'q');
            assertThat(browser.isRunning()).isFalse();
            assertThat(screen.faults()).hasSize(faultsOfDetection);
        }
        assertThat(screen.isAlternateScreen()).isFalse();
        assertThat(screen.isCursorVisible()).isTrue();
    }

    private static Path png(Path file, Rgba color) throws IOException {
        Images.writePng(Raster.filled(40, 30, color), file);
        return file;
    }

    /** JLine's output goes to the emulator, and the emulator's replies come back as JLine's input. */
    private void connect(Profile profile) throws IOException {
        screen = Emulator.builder()
                .profile(profile)
                .cellSize(new PixelSize(10, 20))
                .build();
        jline = new LineDisciplineTerminal(
                "test",
                "xterm-256color",
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        screen.write(new byte[] {(byte) value});
                        byte[] replies = screen.takeReplies();
                        if (replies.length > 0) {
                            jline.processInputBytes(replies);
                        }
                    }
                },
                UTF_8);
        resize(new GridSize(80, 24));
    }

    private void resize(GridSize grid) {
        screen.resize(grid);
        jline.setSize(new Size(grid.columns(), grid.rows()));
    }

    private void press(ImageBrowser browser, char key) throws IOException {
        jline.processInputByte(key);
        browser.step();
    }

    private Rgba colorAt(int column, int row) {
        return screen.screenshot().color(10 * column + 5, 20 * row + 10);
    }
}
