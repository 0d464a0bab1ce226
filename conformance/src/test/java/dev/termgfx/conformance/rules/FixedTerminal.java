package dev.termgfx.conformance.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.WindowSize;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** A white terminal of 80 by 24 cells of 10 by 20 pixels, whose screen and cursor never change. */
public final class FixedTerminal implements TerminalUnderTest {
    private final Path folder;
    private final Raster screen;
    private final UnaryOperator<String> answer;
    private final StringBuilder unread = new StringBuilder();

    public FixedTerminal(Path folder, Raster screen, UnaryOperator<String> answer) {
        this.folder = folder;
        this.screen = screen;
        this.answer = answer;
    }

    @Override
    public GridSize grid() {
        return new GridSize(80, 24);
    }

    @Override
    public WindowSize size() {
        return new WindowSize(grid(), new PixelSize(800, 480));
    }

    @Override
    public PixelSize cellSize() {
        return new PixelSize(10, 20);
    }

    @Override
    public Rgba background() {
        return Rgba.WHITE;
    }

    @Override
    public void send(byte[] bytes) {
        unread.append(answer.apply(new String(bytes, UTF_8)));
    }

    @Override
    public byte[] replies() {
        byte[] replies = unread.toString().getBytes(UTF_8);
        unread.setLength(0);
        return replies;
    }

    @Override
    public CellPosition cursor() {
        return new CellPosition(0, 0);
    }

    @Override
    public Raster screenshot() {
        return screen;
    }

    @Override
    public void elapse(Duration time) {}

    @Override
    public Path folder(Folder kind) {
        return folder;
    }
}
