package dev.termgfx.display;

import dev.termgfx.core.GridSize;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * Rows in the flow of text that a playback draws in. While it lasts the cursor waits below them, hidden, and typed keys
 * are not echoed: a new line would scroll the rows away.
 */
final class InlineStage implements Closeable {
    private final Output output;
    private final Scene scene;
    private final Wish wish;
    private final Closeable rawMode;
    private boolean closed;

    InlineStage(Output output, Picture first, Layout layout, long cacheBytes) throws IOException {
        this.output = output;
        Printer printer = new Printer(output);
        Room room = printer.room();
        boolean tooTall = Geometry.of(first.size(), layout, room).footprint().rows() > printer.bandRows();
        Layout fitting = tooTall ? layout.withScale(1).withHeight(Length.percent(100)) : layout;
        GridSize footprint = Geometry.of(first.size(), fitting, room).footprint();
        printer.print(new Figure(footprint, List.of()), "");
        scene = new Scene(output, new Area.AboveCursor(room, footprint), cacheBytes, null);
        wish = new Wish(first, fitting);
        scene.add(wish);
        output.terminal.write(Ansi.HIDE_CURSOR);
        rawMode = silenceEcho();
    }

    Stage stage() {
        return new Stage(scene, wish, this);
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (rawMode) {
            // Ctrl-C makes the tty discard pending output, which may have held the end of an update.
            output.terminal.write(output.endOfUpdate() + Ansi.SHOW_CURSOR);
            scene.abandon();
        }
    }

    private Closeable silenceEcho() {
        try {
            return output.terminal.enterRawMode();
        } catch (IOException backgroundJob) {
            return () -> {};
        }
    }
}
