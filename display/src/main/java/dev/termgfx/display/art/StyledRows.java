package dev.termgfx.display.art;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a rectangle of styled cells, for a toolkit to copy into its own screen buffer. As a {@link Sequence} it
 * is UTF-8 text with SGR colours, each row ended by CR LF. Immutable and thread-safe.
 */
public final class StyledRows implements Sequence {
    private final GridSize size;
    private final StyledCell[] cells;

    StyledRows(GridSize size, StyledCell[] cells) {
        this.size = size;
        this.cells = cells;
    }

    /** Asks {@code cellAt} for each cell, row by row. */
    public static StyledRows generate(GridSize size, Function<CellPosition, StyledCell> cellAt) {
        StyledCell[] cells = new StyledCell[Math.multiplyExact(size.columns(), size.rows())];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cellAt.apply(new CellPosition(i % size.columns(), i / size.columns()));
        }
        return new StyledRows(size, cells);
    }

    public GridSize size() {
        return size;
    }

    public StyledCell cell(CellPosition at) {
        int column = Checks.range("column", at.column(), 0, size.columns() - 1);
        int row = Checks.range("row", at.row(), 0, size.rows() - 1);
        return cells[row * size.columns() + column];
    }

    /** The cells of one row, left to right. */
    public List<StyledCell> row(int row) {
        Checks.range("row", row, 0, size.rows() - 1);
        return List.of(Arrays.copyOfRange(cells, row * size.columns(), (row + 1) * size.columns()));
    }

    /** The cells within {@code area}, which must lie inside these rows. */
    public StyledRows crop(CellRect area) {
        return generate(
                new GridSize(area.columns(), area.rows()),
                at -> cell(new CellPosition(area.column() + at.column(), area.row() + at.row())));
    }

    /** One row as ANSI text with no line end. It expects the default colours and leaves them selected. */
    public Sequence rowSequence(int row) {
        Checks.range("row", row, 0, size.rows() - 1);
        return out -> {
            AnsiText text = new AnsiText(size.columns());
            text.appendRow(cells, row * size.columns(), size.columns());
            text.drainTo(out);
        };
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        AnsiText text = new AnsiText(size.columns());
        for (int row = 0; row < size.rows(); row++) {
            text.appendRow(cells, row * size.columns(), size.columns());
            text.appendAscii("\r\n");
            text.drainTo(out);
        }
    }

    /** The characters alone, each row ended by LF. */
    public String toPlainText() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            text.append(cells[i].text());
            if ((i + 1) % size.columns() == 0) {
                text.append('\n');
            }
        }
        return text.toString();
    }

    /** A {@code <pre>} element with inline styles, to put in a UTF-8 page. Palette entries take xterm's colours. */
    public String toHtml() {
        return HtmlText.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledRows rows && size.equals(rows.size) && Arrays.equals(cells, rows.cells);
    }

    @Override
    public int hashCode() {
        return 31 * size.hashCode() + Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return "StyledRows[" + size.columns() + "x" + size.rows() + "]";
    }
}
