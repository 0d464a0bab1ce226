package dev.termgfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.termgfx.conformance.launch.Camera;
import dev.termgfx.conformance.launch.LaunchedTerminal;
import dev.termgfx.conformance.launch.Launcher;
import dev.termgfx.conformance.launch.TerminalProgram;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code detect} and then {@code show} in real terminals, and looks at their screens. */
class LiveDetectionTest {
    private static final Duration LIMIT = Duration.ofSeconds(90);
    private static final int COLUMNS = 24;
    private static final int ROWS = 8;
    private static final int[] COLORS = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFF00};
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int SIXEL_BAND = 6;
    private static final int TOLERANCE = 60;

    /** A cell in reverse video, which marks where a line of text would be. */
    private static final String MARK = "\033[7m \033[m\r\n";

    @TempDir
    Path folder;

    /** The flags are kitty's graphics, placeholders and animation, then sixel and iTerm2. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "kitty-0.26.5,          kitty,        yes no yes no no,  kitty 0.26.5",
        "kitty-0.41.1,          kitty,        yes yes yes no no, kitty 0.41.1",
        "konsole-22.12.3,       kitty,        yes no no yes yes, Konsole 22.12.3",
        "foot-1.13.1,           sixel,        no no no yes no,   foot 1.13.1",
        "mlterm-3.9.0,          sixel,        no no no yes yes,  mlterm 3.9.0",
        "xterm-379,             sixel,        no no no yes no,   xterm 379",
        "xterm-379-default,     cells,        no no no no no,    xterm 379",
        "screen-4.9.0-in-xterm, cells,        no no no no no,    xterm 379",
        "tmux-3.3a-in-kitty,    cells,        yes no yes no no,  kitty 0.26.5",
        "tmux-3.5a-in-kitty,    placeholders, yes yes yes no no, kitty 0.41.1",
        "tmux-in-tmux-in-kitty, placeholders, yes yes yes no no, kitty 0.41.1",
        "tmux-3.5a-in-xterm,    sixel,        no no no yes no,   xterm 379"
    })
    void detectIsRightAndShowDraws(String setUp, String protocol, String flags, String name) throws IOException {
        try (LaunchedTerminal terminal = launcher(setUp).build().start()) {
            Camera camera = Camera.calibrate(terminal, terminal.screen());
            PixelSize cell = camera.cellSize();
            Raster blank = camera.photograph();

            JsonNode found = detect(terminal);
            assertThat(found.get("protocol").asText()).as("%s", found).isEqualTo(protocol);
            assertThat(words(
                            found,
                            "/kitty/graphics",
                            "/kitty/placeholders",
                            "/kitty/animation",
                            "/sixel/graphics",
                            "/iterm2/graphics"))
                    .isEqualTo(flags);
            assertThat(words(found, "/terminal/name", "/terminal/version")).isEqualTo(name);
            assertThat(words(found, "/cell/width", "/cell/height")).isEqualTo(cell.width() + " " + cell.height());
            assertThat(camera.photograph()).as("the screen after detection").isEqualTo(blank);

            show(terminal, cell);
            Raster screen = photographWithLastMark(camera);
            Files.write(Path.of("target", setUp + ".png"), Images.toPng(screen));
            // tmux scales its own sixel to whole bands, which spoils the last of them.
            assertPictureBetweenMarks(screen, cell, setUp.equals("tmux-3.5a-in-xterm") ? SIXEL_BAND : 0);
            if (!protocol.equals("cells")) {
                assertThreeColorsInOneCell(screen, cell);
            }
        }
    }

    private Launcher.Builder launcher(String setUp) throws IOException {
        return switch (setUp) {
            case "kitty-0.26.5" -> known(TerminalProgram.KITTY);
            case "kitty-0.41.1" -> newKitty();
            case "konsole-22.12.3" -> known(TerminalProgram.KONSOLE);
            case "foot-1.13.1" -> known(TerminalProgram.FOOT);
            case "mlterm-3.9.0" -> known(TerminalProgram.MLTERM);
            case "xterm-379" -> known(TerminalProgram.XTERM);
            case "xterm-379-default" -> plainXterm();
            case "screen-4.9.0-in-xterm" -> plainXterm().wrapper(screen());
            case "tmux-3.3a-in-kitty" -> known(TerminalProgram.KITTY).throughTmux();
            case "tmux-3.5a-in-kitty" -> newKitty().throughTmux();
            case "tmux-in-tmux-in-kitty" -> newKitty().wrapper(outerTmux()).throughTmux();
            case "tmux-3.5a-in-xterm" ->
                withDebian13(known(TerminalProgram.XTERM)).wrapper(debian13()).throughTmux();
            default -> throw new IllegalArgumentException(setUp);
        };
    }

    private static Launcher.Builder known(TerminalProgram program) {
        Programs.require(program.executable());
        return Launcher.builder(program);
    }

    private static Launcher.Builder newKitty() {
        return withDebian13(Launcher.builder(TerminalProgram.KITTY)).prefix(debian13());
    }

    private static List<String> debian13() {
        return List.of(Programs.require("debian13").toString());
    }

    /** Lets that root see the JVM and the classes. */
    private static Launcher.Builder withDebian13(Launcher.Builder launcher) {
        return launcher.environment(
                "DEBIAN13_MOUNTS",
                Stream.of("termgfx.root", "localRepository", "java.home")
                        .map(System::getProperty)
                        .collect(Collectors.joining(":")));
    }

    private static Launcher.Builder plainXterm() {
        Programs.require("xterm");
        // With TERM=xterm, screen would reduce the camera's mark to one of eight colours.
        return Launcher.builder("xterm -tn xterm-256color -geometry 80x24+0+0 -bg black -fg white -e {}")
                .environment("LANG", "C.UTF-8");
    }

    private List<String> screen() throws IOException {
        Path settings = Files.writeString(folder.resolve("screenrc"), "autodetach off\ndefbce on\n");
        return List.of(Programs.require("screen").toString(), "-U", "-c", settings.toString());
    }

    private List<String> outerTmux() throws IOException {
        Path settings = Files.writeString(
                folder.resolve("tmux.conf"),
                "set -g status off\nset -s exit-unattached on\nset -g allow-passthrough on\n");
        return List.of("tmux", "-u", "-S", folder.resolve("tmux").toString(), "-f", settings.toString(), "new-session");
    }

    private JsonNode detect(LaunchedTerminal terminal) throws IOException {
        Path json = folder.resolve("found.json");
        var command = new ArrayList<>(List.of("sh", "-c", "\"$@\" </dev/null >\"$0\"", json.toString()));
        command.addAll(termgfx("detect", "--json", "--deadline", "60000"));
        assertThat(terminal.run(command, LIMIT)).isZero();
        return new ObjectMapper().readTree(json.toFile());
    }

    /** Shows four coloured quarters. The first cell has three stripes, which no character can show. */
    private void show(LaunchedTerminal terminal, PixelSize cell) throws IOException {
        int width = COLUMNS * cell.width();
        int height = ROWS * cell.height();
        Raster picture = Raster.generate(
                width,
                height,
                (x, y) -> x < cell.width() && y < cell.height()
                        ? COLORS[3 * y / cell.height()]
                        : COLORS[2 * (2 * y / height) + 2 * x / width]);
        Path file = Files.write(folder.resolve("picture.png"), Images.toPng(picture));
        terminal.write(MARK);
        assertThat(terminal.run(termgfx("show", "--size", COLUMNS + "x" + ROWS, file.toString()), LIMIT))
                .isZero();
        terminal.write(MARK);
    }

    /** On a busy machine a terminal can take longer over its first picture than the camera waits. */
    private static Raster photographWithLastMark(Camera camera) throws IOException {
        long deadline = System.nanoTime() + LIMIT.toNanos() / 3;
        PixelSize cell = camera.cellSize();
        Raster screen;
        do {
            screen = camera.photograph();
        } while (!isNear(screen.argb(1, (ROWS + 1) * cell.height() + 2), WHITE) && System.nanoTime() - deadline < 0);
        return screen;
    }

    private static void assertPictureBetweenMarks(Raster screen, PixelSize cell, int spoiltLastLines) {
        for (int row = 0; row < ROWS + 4; row++) {
            for (int column = row == 1 ? 1 : 0; column < screen.width() / cell.width(); column++) {
                boolean inside = row >= 1 && row <= ROWS && column < COLUMNS;
                boolean mark = column == 0 && (row == 0 || row == ROWS + 1);
                int expected =
                        inside ? COLORS[2 * (2 * (row - 1) / ROWS) + 2 * column / COLUMNS] : mark ? WHITE : BLACK;
                int height = cell.height() - 4 - (inside && row == ROWS ? spoiltLastLines : 0);
                var middle =
                        new PixelRect(column * cell.width() + 1, row * cell.height() + 2, cell.width() - 2, height);
                assertThat(IntStream.of(screen.crop(middle).toArgb()).allMatch(pixel -> isNear(pixel, expected)))
                        .as("the cell in column %d of row %d is all %08x", column, row, expected)
                        .isTrue();
            }
        }
    }

    private static void assertThreeColorsInOneCell(Raster screen, PixelSize cell) {
        for (int stripe = 0; stripe < 3; stripe++) {
            int pixel = screen.argb(cell.width() / 2, cell.height() + (2 * stripe + 1) * cell.height() / 6);
            assertThat(isNear(pixel, COLORS[stripe]))
                    .as("stripe %d is %08x", stripe, pixel)
                    .isTrue();
        }
    }

    private static boolean isNear(int pixel, int color) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs(((pixel >> shift) & 0xFF) - ((color >> shift) & 0xFF)) <= TOLERANCE);
    }

    private static List<String> termgfx(String... arguments) {
        return List.of(Programs.java("-XX:TieredStopAtLevel=1", Main.class, arguments));
    }

    private static String words(JsonNode json, String... pointers) {
        return Stream.of(pointers).map(pointer -> json.at(pointer).asText()).collect(Collectors.joining(" "));
    }
}
