package dev.termgfx.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Diacritics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text that shows a virtual placement: a grid of U+10EEEE, with the image id in its colour and the row and column in
 * combining marks. Being text, it survives tmux and editors, and is never wrapped for passthrough. Immutable and
 * thread-safe.
 */
public final class Placeholders {
    /** The placeholder character. */
    public static final int CODE_POINT = 0x10EEEE;

    /** The most rows and the most columns that the marks can count. */
    public static final int MAX_CELLS = 297;

    private static final int COLOR_MASK = 0xFF_FFFF;

    private final ImageId image;
    private final long placement;
    private final CellRect area;
    private final boolean compact;

    private Placeholders(Builder builder) {
        this.image = builder.image;
        this.placement = builder.placement;
        this.area = builder.area;
        this.compact = builder.compact;
    }

    /** Returns the cells that the text takes. */
    public GridSize size() {
        return area.size();
    }

    /** Returns the foreground of every cell, as a true colour: the low 24 bits of the image id. */
    public Rgba foreground() {
        return Rgba.ofRgb((int) image.value());
    }

    /** Returns the underline colour of every cell, which is the placement id. */
    public Optional<Rgba> underlineColor() {
        return placement == 0 ? Optional.empty() : Optional.of(Rgba.ofRgb((int) placement));
    }

    /** Returns the characters of one cell, counted from the top left of the text, for toolkits that set colours. */
    public String text(CellPosition cell) {
        Checks.range("column", cell.column(), 0, area.columns() - 1);
        Checks.range("row", cell.row(), 0, area.rows() - 1);
        var text = new StringBuilder();
        appendCell(text, cell.column(), cell.row());
        return text.toString();
    }

    /** Returns each row with its colours, which it sets back to the defaults at its end. None has a line break. */
    public List<Sequence> rows() {
        List<Sequence> rows = new ArrayList<>();
        for (int row = 0; row < area.rows(); row++) {
            rows.add(Sequence.of(appendRow(new StringBuilder(), row).toString()));
        }
        return List.copyOf(rows);
    }

    /** Returns the rows for the flow of text, each followed by CR LF. */
    public Sequence lines() {
        var text = new StringBuilder();
        for (int row = 0; row < area.rows(); row++) {
            appendRow(text, row).append("\r\n");
        }
        return Sequence.of(text.toString());
    }

    /** Returns the rows, each after a move of the cursor, so that the top left cell lands at that place on the screen. */
    public Sequence at(CellPosition corner) {
        long column = Checks.notNegative("column", corner.column()) + 1L;
        long top = Checks.notNegative("row", corner.row()) + 1L;
        var text = new StringBuilder();
        for (int row = 0; row < area.rows(); row++) {
            appendRow(
                    text.append("\033[")
                            .append(top + row)
                            .append(';')
                            .append(column)
                            .append('H'),
                    row);
        }
        return Sequence.of(text.toString());
    }

    private StringBuilder appendRow(StringBuilder text, int row) {
        appendColor(text, "38;5;", "38;2;", ';', image.value() & COLOR_MASK);
        if (placement != 0) {
            // With colons, a terminal that does not know 58 skips its arguments too.
            appendColor(text, "58:5:", "58:2::", ':', placement);
        }
        for (int column = 0; column < area.columns(); column++) {
            appendCell(text, column, row);
        }
        return text.append(placement != 0 ? "\033[39;59m" : "\033[39m");
    }

    private static void appendColor(StringBuilder text, String indexed, String direct, char separator, long value) {
        text.append("\033[").append(value > 0xFF ? direct : indexed);
        if (value > 0xFF) {
            text.append(value >> 16).append(separator).append(value >> 8 & 0xFF).append(separator);
        }
        text.append(value & 0xFF).append('m');
    }

    private void appendCell(StringBuilder text, int column, int row) {
        text.appendCodePoint(CODE_POINT);
        if (compact && column > 0) {
            return;
        }
        text.appendCodePoint(Diacritics.mark(area.row() + row))
                .appendCodePoint(Diacritics.mark(area.column() + column));
        if (image.value() > COLOR_MASK) {
            text.appendCodePoint(Diacritics.mark((int) (image.value() >> 24)));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placeholders that
                && image.equals(that.image)
                && placement == that.placement
                && area.equals(that.area)
                && compact == that.compact;
    }

    @Override
    public int hashCode() {
        return Objects.hash(image, placement, area, compact);
    }

    @Override
    public String toString() {
        return "placeholders for " + image + ", " + area;
    }

    /** Builds the text; it starts at {@link Kitty#placeholders}. Not thread-safe. */
    public static final class Builder {
        private final ImageId image;
        private final CellRect grid;
        private CellRect area;
        private long placement;
        private boolean compact;

        Builder(ImageId image, GridSize size) {
            Checks.positive("columns", size.columns());
            Checks.positive("rows", size.rows());
            this.image = Objects.requireNonNull(image, "image");
            this.grid = CellRect.of(CellPosition.ORIGIN, size);
            this.area = grid;
        }

        /** Picks one of the image's virtual placements. Its id must fit the 24 bits of a colour. */
        public Builder placementId(PlacementId id) {
            placement = Checks.range("placement id", id.value(), 1, COLOR_MASK);
            return this;
        }

        /** Makes only that part of the grid, to clip or scroll the image. */
        public Builder area(CellRect part) {
            if (part.isEmpty() || !part.intersect(grid).equals(part)) {
                throw new IllegalArgumentException("area must lie within " + grid.size() + " cells, but is " + part);
            }
            area = part;
            return this;
        }

        /**
         * Gives marks only to the first cell of each row; the others inherit from their left neighbour. That halves the
         * bytes, but the rest of a row breaks when something covers its start.
         */
        public Builder compact() {
            compact = true;
            return this;
        }

        /** Returns the text, or throws if a row or column that needs a mark lies beyond {@link #MAX_CELLS}. */
        public Placeholders build() {
            Checks.range("rows", area.row() + area.rows(), 1, MAX_CELLS);
            Checks.range("columns", area.column() + (compact ? 1 : area.columns()), 1, MAX_CELLS);
            return new Placeholders(this);
        }
    }
}
