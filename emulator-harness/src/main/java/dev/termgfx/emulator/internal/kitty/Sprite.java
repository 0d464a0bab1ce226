package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;

/**
 * One rectangle of an image, stretched over a rectangle of the screen.
 *
 * @param placement what it belongs to
 * @param zIndex its place in the stack
 * @param source the part of the image, which may reach outside it
 * @param destination where that goes
 * @param clip the part of the screen that it may touch
 */
record Sprite(Placement placement, int zIndex, Box source, Box destination, Box clip) {
    /** Placeholders lie just under the text, so that the cursor shows. */
    private static final int PLACEHOLDER_Z_INDEX = -1;

    static Sprite of(Placement placement, Cells cells, PixelSize cell, Dialect dialect) {
        Layout layout = placement.layout;
        Box covered = Box.of(cells, cell);
        Box destination = layout.destination(cell, dialect).moved(covered.left(), covered.top());
        return new Sprite(
                placement, placement.zIndex(), Box.of(layout.source()), destination, layout.clipped() ? covered : destination);
    }

    static Sprite of(PlaceholderRun run, PixelSize cell, Dialect dialect) {
        Box cells = Box.of(run.screen(), cell);
        Box image = run.imageBox(cell);
        PixelSize size = run.placement().image().size;
        if (!dialect.has(Quirk.TRIMS_PLACEHOLDERS)) {
            var whole = new Box(0, 0, size.width(), size.height());
            return new Sprite(run.placement(), PLACEHOLDER_Z_INDEX, whole, image, cells);
        }
        double scale = size.width() / image.width();
        double left = Math.max(cells.left(), image.left());
        double top = Math.max(cells.top(), image.top());
        var source = new Box(
                (left - image.left()) * scale,
                (top - image.top()) * scale,
                (cells.right() - left) * scale,
                (cells.bottom() - top) * scale);
        var destination = new Box(
                Math.floor(left), Math.floor(top), cells.right() - Math.floor(left), cells.bottom() - Math.floor(top));
        return new Sprite(run.placement(), PLACEHOLDER_Z_INDEX, source, destination, cells);
    }

    StoredImage image() {
        return placement.image();
    }

    /** Returns the pixels of the screen whose centres it covers. */
    PixelRect pixels(PixelSize screen) {
        int left = edge(Math.max(destination.left(), clip.left()), screen.width());
        int top = edge(Math.max(destination.top(), clip.top()), screen.height());
        int right = edge(Math.min(destination.right(), clip.right()), screen.width());
        int bottom = edge(Math.min(destination.bottom(), clip.bottom()), screen.height());
        boolean empty = right <= left || bottom <= top;
        return empty ? new PixelRect(0, 0, 0, 0) : new PixelRect(left, top, right - left, bottom - top);
    }

    private static int edge(double position, int max) {
        return (int) Math.max(0, Math.min(max, Math.ceil(position - 0.5)));
    }

    /** Returns the place in the image that a place on the screen shows. */
    double sourceX(double x) {
        return source.left() + (x - destination.left()) * source.width() / destination.width();
    }

    double sourceY(double y) {
        return source.top() + (y - destination.top()) * source.height() / destination.height();
    }
}
