package dev.termgfx.conformance.launch;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Terminal;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Photographs exactly the cells of a real terminal, once it has drawn all that was written to it. Not thread-safe.
 *
 * <p>A reply proves only that input was parsed. To know that it was drawn, the camera colours the bottom right cell,
 * waits to see that, erases the cell and waits again. So each picture blanks that cell, hides the cursor and uses the
 * terminal's saved cursor (DECSC). It reads nothing from the terminal.
 */
public final class Camera {
    private static final String CLEAR = "\033[m\033[?25l\033[H\033[2J";
    private static final Duration CALIBRATION_LIMIT = Duration.ofSeconds(30);
    private static final Duration CALIBRATION_STEP = Duration.ofSeconds(3);

    /** How long a frame may take on a busy machine. */
    private static final Duration FRAME_LIMIT = Duration.ofSeconds(10);

    /** After this, a last cell that is neither blank nor marked is taken to lie under an image. */
    private static final Duration COVERED_LIMIT = Duration.ofSeconds(1);

    /** A running animation never comes to rest. */
    private static final int MOST_RETAKES = 5;

    private final Terminal terminal;
    private final ScreenCapture screen;
    private final Calibration calibration;

    private Camera(Terminal terminal, ScreenCapture screen, Calibration calibration) {
        this.terminal = terminal;
        this.screen = screen;
        this.calibration = calibration;
    }

    /**
     * Draws a mark to find the terminal's cells on the screen, and leaves the terminal cleared. The window must not move
     * or change size afterwards.
     *
     * @throws IOException if the mark does not show in the screenshots
     */
    public static Camera calibrate(Terminal terminal, ScreenCapture screen) throws IOException {
        long start = System.nanoTime();
        do {
            Camera camera = tryToCalibrate(terminal, screen);
            if (camera != null) {
                terminal.write(CLEAR);
                return camera;
            }
        } while (System.nanoTime() - start < CALIBRATION_LIMIT.toNanos());
        terminal.write(CLEAR);
        throw new IOException("the screenshots do not show the terminal's cells: its whole window must be in view");
    }

    /** Returns null if the window is not up yet, or was resized or half drawn meanwhile. */
    private static @Nullable Camera tryToCalibrate(Terminal terminal, ScreenCapture screen) throws IOException {
        GridSize grid = terminal.size().grid();
        if (grid.columns() < 3 || grid.rows() < 3) {
            Await.within(CALIBRATION_STEP, () -> !terminal.size().grid().equals(grid));
            return null;
        }
        terminal.write(CLEAR + Calibration.drawing(grid));
        Await.within(
                CALIBRATION_STEP,
                () -> !terminal.size().grid().equals(grid)
                        || Calibration.find(screen.capture(), grid).isPresent());
        Calibration found = Calibration.find(screen.capture(), grid).orElse(null);
        if (found == null) {
            return null;
        }
        Camera camera = new Camera(terminal, screen, found);
        boolean confirmed = camera.awaitFrame(CALIBRATION_STEP)
                && terminal.size().grid().equals(grid)
                && found.equals(Calibration.find(screen.capture(), grid).orElse(null));
        return confirmed ? camera : null;
    }

    /** Returns the size of the terminal in cells. */
    public GridSize grid() {
        return calibration.grid();
    }

    /** Returns the size of a cell in the screen's pixels, rounded if the desktop scales by a fraction. */
    public PixelSize cellSize() {
        return calibration.cellSize();
    }

    /** Returns the terminal's cells, without border or cursor, after all that was written has been drawn. */
    public Raster photograph() throws IOException {
        awaitFrame(FRAME_LIMIT);
        Raster picture = screen.capture(calibration.area());
        for (int retakes = 0; retakes < MOST_RETAKES; retakes++) {
            Raster previous = picture;
            picture = screen.capture(calibration.area());
            if (picture.equals(previous)) {
                break;
            }
        }
        return picture;
    }

    /** Returns false if an image hides the cell; the wait for it has then given the terminal ample time. */
    private boolean awaitFrame(Duration limit) throws IOException {
        long start = System.nanoTime();
        terminal.write(inLastCell(Calibration.MARK_ATTRIBUTES + " "));
        Await.within(limit, () -> {
            int color = lastCellColor();
            boolean covered = color != calibration.blankColor() && System.nanoTime() - start > COVERED_LIMIT.toNanos();
            return color == calibration.markColor() || covered;
        });
        boolean seen = lastCellColor() == calibration.markColor();
        terminal.write(inLastCell("\033[m\033[X"));
        return seen && Await.within(limit, () -> lastCellColor() != calibration.markColor());
    }

    private int lastCellColor() throws IOException {
        return screen.capture(calibration.lastCellCenter()).argb(0, 0);
    }

    private String inLastCell(String wire) {
        return "\033[?25l\0337\033[?6l\033[" + grid().rows() + ";" + grid().columns() + "H" + wire + "\0338";
    }
}
