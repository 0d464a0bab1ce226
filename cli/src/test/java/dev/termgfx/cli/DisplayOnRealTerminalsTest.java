package dev.termgfx.cli;

import dev.termgfx.conformance.launch.Camera;
import dev.termgfx.conformance.launch.LaunchedTerminal;
import dev.termgfx.conformance.launch.Launcher;
import dev.termgfx.conformance.launch.TerminalProgram;
import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.Protocol;
import dev.termgfx.display.Display;
import dev.termgfx.display.Fit;
import dev.termgfx.display.Layout;
import dev.termgfx.display.Picture;
import dev.termgfx.display.Placement;
import dev.termgfx.display.Playback;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.Images;
import dev.termgfx.imaging.Rasters;
import dev.termgfx.imaging.Resampling;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Judges the display by screenshots of real terminals, which it leaves in target/screenshots. */
class DisplayOnRealTerminalsTest {
    private static final GridSize BOX = new GridSize(30, 8);
    private static final Layout FILLED = Layout.cells(BOX).withFit(Fit.FILL);
    private static final String CLEAR = "\033[2J\033[H";

    /** The mean error of a channel, cell by cell. The photo a cell away from its place has more than 12. */
    private static final double SAME_PICTURE = 6;

    private static final Duration LONGEST_WATCH = Duration.ofSeconds(60);

    private final SoftAssertions softly = new SoftAssertions();
    private LaunchedTerminal terminal;
    private Camera camera;
    private String name;
    private Raster photo;
    private Raster blank;

    static Stream<Arguments> terminals() {
        List<String> debian13 = List.of("debian13");
        return Stream.of(
                Arguments.of(
                        "kitty",
                        "debian13",
                        Launcher.builder(TerminalProgram.KITTY).prefix(debian13),
                        List.of(Protocol.KITTY, Protocol.PLACEHOLDERS, Protocol.CELLS)),
                Arguments.of(
                        "tmux-in-kitty",
                        "debian13",
                        Launcher.builder(TerminalProgram.KITTY).prefix(debian13).throughTmux(),
                        List.of(Protocol.PLACEHOLDERS)),
                Arguments.of("old-kitty", "kitty", Launcher.builder(TerminalProgram.KITTY), List.of(Protocol.KITTY)),
                Arguments.of("xterm", "xterm", Launcher.builder(TerminalProgram.XTERM), List.of(Protocol.SIXEL)),
                Arguments.of("foot", "foot", Launcher.builder(TerminalProgram.FOOT), List.of(Protocol.SIXEL)),
                Arguments.of("konsole", "konsole", Launcher.builder(TerminalProgram.KONSOLE), List.of(Protocol.KITTY)),
                Arguments.of(
                        "mlterm",
                        "mlterm",
                        Launcher.builder(TerminalProgram.MLTERM),
                        List.of(Protocol.SIXEL, Protocol.ITERM2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("terminals")
    void printsPlacesAndPlays(String terminalName, String program, Launcher.Builder launcher, List<Protocol> protocols)
            throws IOException {
        Programs.require(program);
        Path file = Corpus.path("photos/kodim23.png");
        photo = Images.read(file);
        try (LaunchedTerminal launched = launcher.build().start();
                Closeable raw = launched.enterRawMode()) {
            terminal = launched;
            camera = Camera.calibrate(terminal, terminal.screen());
            for (Protocol protocol : protocols) {
                name = terminalName + "-" + protocol;
                try (Display display =
                        Display.builder().terminal(terminal).protocol(protocol).open()) {
                    terminal.write(CLEAR);
                    blank = camera.photograph();
                    printsBetweenLines(display, Picture.read(file));
                    movesAPlacement(display, Picture.read(file));
                    playsAGif(display);
                }
            }
        }
        softly.assertAll();
    }

    /** The second picture starts on the last row, and scrolls the screen by its height and one. */
    private void printsBetweenLines(Display display, Picture picture) throws IOException {
        int rows = camera.grid().rows();
        terminal.write(CLEAR + "\033[" + (rows - BOX.rows() - 2) + "Habove\r\n");
        display.print(picture, FILLED);
        terminal.write("between\r\n");
        display.print(picture, FILLED);
        terminal.write("below");

        Raster screen = shoot("print");
        for (int top : new int[] {rows - 2 * BOX.rows() - 2, rows - BOX.rows() - 1}) {
            expectPhoto(screen, new CellPosition(0, top));
            for (int textRow : new int[] {top - 1, top + BOX.rows()}) {
                softly.assertThat(isBlank(screen, new CellRect(0, textRow, 5, 1)))
                        .as(name + ": no text in row " + textRow)
                        .isFalse();
                expectBlank(screen, new CellRect(8, textRow, 30, 1));
            }
        }
    }

    private void movesAPlacement(Display display, Picture picture) throws IOException {
        terminal.write(CLEAR + "top");
        int lastRow = camera.grid().rows() - 1;
        CellRect first = CellRect.of(new CellPosition(5, 2), BOX);
        CellRect second = CellRect.of(new CellPosition(40, lastRow + 1 - BOX.rows()), BOX);
        CellRect cover = new CellRect(10, 4, 8, 2);
        try (Placement placement = display.place(picture, first.position(), FILLED)) {
            expectPhoto(shoot("placed"), first.position());

            terminal.write("\033[5;11H        \033[6;11H        ");
            display.setCovers(List.of(cover));
            expectBlank(shoot("covered"), cover);
            display.setCovers(List.of());

            placement.moveTo(second.position());
            Raster screen = shoot("moved");
            expectBlank(screen, first);
            expectPhoto(screen, second.position(), BOX.rows() - 1);
            softly.assertThat(isBlank(screen, new CellRect(0, 0, 3, 1)))
                    .as(name + ": scrolled")
                    .isFalse();
        }
        expectBlank(shoot("closed"), second);
    }

    /** A square that moves over a transparent ground: each shot must have exactly one, and all places must be seen. */
    private void playsAGif(Display display) throws IOException {
        terminal.write(CLEAR + "above\r\n");
        Set<List<Integer>> seen = new LinkedHashSet<>();
        try (Playback playback = display.play(Picture.read(movingSquare()), FILLED)) {
            long start = System.nanoTime();
            while (seen.size() < 3 && System.nanoTime() - start < LONGEST_WATCH.toNanos()) {
                playback.advance();
                Raster screen = camera.photograph();
                List<Integer> lit = IntStream.range(0, 3)
                        .filter(third -> !isBlank(screen, new CellRect(10 * third + 2, 3, 6, 4)))
                        .boxed()
                        .toList();
                if (seen.add(lit)) {
                    save(screen, "gif-" + seen.size());
                }
            }
        }
        softly.assertThat(seen).as(name + ": frames").containsExactlyInAnyOrder(List.of(0), List.of(1), List.of(2));
    }

    private static byte[] movingSquare() throws IOException {
        List<Raster> frames = new ArrayList<>();
        for (int color : new int[] {0xFFFF0000, 0xFF00A000, 0xFF0000FF}) {
            int third = frames.size();
            frames.add(Raster.generate(300, 100, (x, y) -> x / 100 == third ? color : 0));
        }
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        Images.writeGif(Animation.of(frames, Duration.ofMillis(310)), gif);
        return gif.toByteArray();
    }

    private Raster shoot(String scene) throws IOException {
        return save(camera.photograph(), scene);
    }

    private Raster save(Raster screen, String scene) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Images.writePng(screen, folder.resolve(name + "-" + scene + ".png"));
        return screen;
    }

    private void expectPhoto(Raster screen, CellPosition corner) {
        expectPhoto(screen, corner, BOX.rows());
    }

    private void expectPhoto(Raster screen, CellPosition corner, int rows) {
        PixelSize cells = new PixelSize(BOX.columns(), BOX.rows());
        Raster shown = screen.crop(CellRect.of(corner, BOX).toPixels(camera.cellSize()));
        byte[] found = Rasters.resize(shown, cells, Resampling.BOX).toRgb();
        byte[] wanted = Rasters.resize(photo, cells, Resampling.BOX).toRgb();
        double error = IntStream.range(0, 3 * BOX.columns() * rows)
                .map(i -> Math.abs((found[i] & 0xFF) - (wanted[i] & 0xFF)))
                .average()
                .orElseThrow();
        softly.assertThat(error).as(name + ": error of the photo at " + corner).isLessThan(SAME_PICTURE);
    }

    private void expectBlank(Raster screen, CellRect cells) {
        softly.assertThat(isBlank(screen, cells))
                .as(name + ": " + cells + " is blank")
                .isTrue();
    }

    private boolean isBlank(Raster screen, CellRect cells) {
        return screen.crop(cells.toPixels(camera.cellSize())).equals(blank.crop(cells.toPixels(camera.cellSize())));
    }
}
