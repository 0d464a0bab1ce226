package dev.termgfx.emulator.internal.iterm2;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.iterm2.Extent;
import dev.termgfx.iterm2.FileTransfer;

/** Works out how large an inline image is drawn. */
final class Layout {
    /** Far past any screen, and small enough that the product of two sides and a third fits in a long. */
    private static final long MAX_SIDE = 1 << 24;

    private Layout() {}

    static PixelSize size(FileTransfer file, PixelSize natural, GridSize grid, PixelSize cell) {
        long width = pixels(file.width(), natural.width(), grid.columns(), cell.width());
        long height = pixels(file.height(), natural.height(), grid.rows(), cell.height());
        boolean autoWidth = file.width().equals(Extent.AUTO);
        boolean autoHeight = file.height().equals(Extent.AUTO);
        if (file.preservesAspectRatio() || autoWidth || autoHeight) {
            boolean widthDecides = autoHeight || (!autoWidth && width * natural.height() <= height * natural.width());
            if (widthDecides) {
                height = scale(natural.height(), width, natural.width());
            } else {
                width = scale(natural.width(), height, natural.height());
            }
        }
        return new PixelSize((int) width, (int) height);
    }

    private static long pixels(Extent extent, int natural, int cells, int cell) {
        return bound(
                switch (extent.unit()) {
                    case AUTO -> natural;
                    case CELLS -> (long) extent.amount() * cell;
                    case PIXELS -> extent.amount();
                    case PERCENT -> (long) extent.amount() * cells * cell / 100;
                });
    }

    private static long scale(long side, long numerator, long denominator) {
        return bound((side * numerator + denominator / 2) / denominator);
    }

    private static long bound(long side) {
        return Math.max(1, Math.min(MAX_SIDE, side));
    }
}
