package dev.termgfx.display;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Terminal;
import dev.termgfx.core.WindowSize;
import dev.termgfx.core.internal.ByteAccumulator;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.Feature;
import dev.termgfx.detect.Source;
import dev.termgfx.detect.Support;
import dev.termgfx.display.backend.Backend;
import java.io.IOException;
import java.util.Optional;

/** What the parts of one display share: the terminal, its size and the back end. Its monitor guards all their state. */
final class Output {
    final Terminal terminal;
    final Capabilities capabilities;
    final Backend backend;
    final Limits limits;
    private final Optional<PixelSize> firstReportedCell;
    private boolean closed;

    Output(Terminal terminal, Capabilities capabilities, Backend backend, Limits limits) throws IOException {
        this.terminal = terminal;
        this.capabilities = capabilities;
        this.backend = backend;
        this.limits = limits;
        firstReportedCell = terminal.size().cellSize();
    }

    /** The whole window, for placements, which may reach beyond it. */
    Room screenRoom() throws IOException {
        WindowSize window = terminal.size();
        return room(grid(window), Room.UNBOUNDED, window);
    }

    /** The window less one row, which the cursor needs after a printed picture. */
    Room flowRoom() throws IOException {
        WindowSize window = terminal.size();
        GridSize grid = grid(window);
        boolean known = !window.grid().isEmpty() || capabilities.grid().source() != Source.GUESS;
        return room(
                new GridSize(grid.columns(), Math.max(1, grid.rows() - 1)),
                known ? grid.columns() : Room.UNBOUNDED,
                window);
    }

    /** Whether the bytes go to a screen whose size is known for certain. */
    boolean isOnScreen() throws IOException {
        return !terminal.size().grid().isEmpty();
    }

    /** Sends a change in one write, as one update of the screen, and leaves the cursor and its colours alone. */
    void update(ByteAccumulator change) throws IOException {
        if (change.size() == 0) {
            return;
        }
        ByteAccumulator all = new ByteAccumulator(change.size() + 32);
        Ansi.write(all, (synchronizes() ? Ansi.BEGIN_UPDATE : "") + Ansi.SAVE_CURSOR + Ansi.DEFAULT_COLORS);
        change.writeTo(all);
        Ansi.write(all, Ansi.RESTORE_CURSOR + endOfUpdate());
        terminal.write(all.array(), 0, all.size());
    }

    String endOfUpdate() {
        return synchronizes() ? Ansi.END_UPDATE : "";
    }

    boolean isClosed() {
        return closed;
    }

    void markClosed() {
        closed = true;
    }

    void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("the display is closed");
        }
    }

    /** A terminal that does not know the mode ignores it. */
    private boolean synchronizes() {
        return capabilities.support(Feature.SYNCHRONIZED_OUTPUT).value() != Support.NO;
    }

    private GridSize grid(WindowSize window) {
        return window.grid().isEmpty() ? capabilities.grid().value() : window.grid();
    }

    private Room room(GridSize grid, int maxColumns, WindowSize window) {
        PixelSize cell = cellSize(window);
        return new Room(grid, maxColumns, cell, cell).forBackend(backend);
    }

    /** Detection knows better than the system's report, which may include a border, until the font changes. */
    private PixelSize cellSize(WindowSize window) {
        Optional<PixelSize> reported = window.cellSize();
        boolean fixed = capabilities.cellSize().source() == Source.OVERRIDE;
        return fixed || reported.isEmpty() || reported.equals(firstReportedCell)
                ? capabilities.cellSize().value()
                : reported.get();
    }
}
