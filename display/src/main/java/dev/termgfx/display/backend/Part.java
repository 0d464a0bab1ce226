package dev.termgfx.display.backend;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;

/** The part of an {@link Encoding} to draw at the cursor. The display implements it. Immutable and thread-safe. */
public interface Part {
    /** Which cells of the tile. On {@link Surface#PAINTED} it is all of them, and on {@link Surface#TEXT} one row. */
    CellRect cells();

    /** Which pixels of the tile. */
    PixelRect source();

    /** Their size on the screen. It differs from the source's only where {@link Backend#canScaleTo} allows. */
    PixelSize size();

    /** Where in the cursor's cell they start. It is the corner, except on {@link Surface#LAYER}. */
    PixelPosition offset();

    /** The place in the stack: higher is nearer, and below 0 is under the text. */
    int zIndex();

    /** A positive number. On {@link Surface#LAYER}, drawing a part replaces the encoding's part of the same id. */
    int id();
}
