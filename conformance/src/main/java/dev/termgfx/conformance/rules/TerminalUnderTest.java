package dev.termgfx.conformance.rules;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.WindowSize;
import java.nio.file.Path;
import java.time.Duration;

/**
 * A terminal as a rule sees it. One thread uses it at a time.
 *
 * <p>A rule starts on a blank main screen of at least 80 by 24 cells, with the cursor hidden at the top left, default
 * modes, margins, attributes and sixel colours, no stored image, no unfinished transfer and no unread reply. It may
 * leave any of these changed. Each method may throw {@link UnobservableException}.
 */
public interface TerminalUnderTest {

    GridSize grid();

    /** The size that the tty reports: on Unix, the answer to {@code TIOCGWINSZ}. */
    WindowSize size();

    /** The size of a cell in the pixels that images are drawn in. */
    PixelSize cellSize();

    /** The colour of a blank cell in a screenshot. */
    Rgba background();

    /** Sends whole escape sequences, text or both. */
    void send(byte[] bytes);

    /**
     * Waits until the terminal has handled all that was sent, and returns what it has answered since the last call,
     * without the answer to the sentinel. {@link #cursor} and {@link #screenshot} may discard unread answers.
     */
    byte[] replies();

    /** Where the cursor is once the terminal has handled all that was sent. */
    CellPosition cursor();

    /**
     * The cell grid and nothing else, once the terminal has drawn all that was sent. No rule draws in or looks at the
     * bottom right cell, so an implementation may mark it to recognise a fresh frame.
     */
    Raster screenshot();

    /** Lets at least this much time pass on the terminal's clock, after it has handled all that was sent. */
    void elapse(Duration time);

    /** A folder in which the rule may create files. The rule removes them. */
    Path folder(Folder kind);
}
