package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;

/** A rectangle in pixels, with edges that may fall between them. */
record Box(double left, double top, double width, double height) {
    static Box of(PixelRect rect) {
        return new Box(rect.x(), rect.y(), rect.width(), rect.height());
    }

    static Box of(Cells cells, PixelSize cell) {
        return new Box(
                (double) cells.column() * cell.width(),
                (double) cells.row() * cell.height(),
                (double) cells.columns() * cell.width(),
                (double) cells.rows() * cell.height());
    }

    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    Box moved(double right, double down) {
        return new Box(left + right, top + down, width, height);
    }
}
