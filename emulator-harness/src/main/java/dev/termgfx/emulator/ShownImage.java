package dev.termgfx.emulator;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.Raster;

/**
 * A picture on the screen, in whichever protocol it came, as it was when it was asked for. Only the emulator implements
 * this, and later versions may add methods. Immutable and thread-safe.
 */
public interface ShownImage {
    /** Returns the protocol that drew it. */
    ImageProtocol protocol();

    /** Returns the smallest rectangle around the cells that it covers. */
    CellRect cells();

    /**
     * Returns its pixels, with their alpha. For kitty that is the stored image's current frame. For sixel and iTerm2,
     * whose pixels belong to cells, it is what remains in {@link #cells()}, transparent where nothing is drawn.
     */
    Raster raster();
}
