package dev.termgfx.display.backend;

import dev.termgfx.core.PixelSize;
import java.io.IOException;
import java.util.Optional;

/** One way to get pixels on to a terminal. Implementations must be thread-safe: encoding may run on an executor. */
public interface Backend {
    /** A short name for messages, such as {@code sixel}. */
    String name();

    Surface surface();

    /**
     * Encodes a tile, writing nothing yet.
     *
     * @return nothing if the tile is more than the route carries in one piece; it is then halved and offered again
     */
    Optional<Encoding> encode(Tile tile) throws IOException;

    /** Whether sizes and positions must be rounded to whole cells. By default they are exact to the pixel. */
    default boolean needsWholeCells() {
        return false;
    }

    /**
     * How much of a {@link Surface#PAINTED} tile that ends on the screen's last row can be drawn without scrolling.
     *
     * @param room the pixels of the cells that the tile touches
     * @return the size to cut the tile to; by default all of {@code room}
     */
    default PixelSize roomOnLastRow(PixelSize room, PixelSize cellSize) {
        return room;
    }

    /**
     * Whether the terminal can scale a {@link Surface#LAYER} picture to exactly this size, so that a larger encoding
     * can serve. By default it cannot.
     */
    default boolean canScaleTo(PixelSize size, PixelSize cellSize) {
        return false;
    }

    /** Releases what the back end holds, when its display has written its last byte. By default it does nothing. */
    default void close() throws IOException {}
}
