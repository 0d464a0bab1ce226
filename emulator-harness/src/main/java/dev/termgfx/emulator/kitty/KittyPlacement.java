package dev.termgfx.emulator.kitty;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.kitty.PlacementId;
import java.util.Optional;

/**
 * One placement, as it was when it was asked for. Only the emulator implements this, and later versions may add
 * methods. Immutable and thread-safe.
 */
public interface KittyPlacement {
    /** Returns the image that it shows. */
    KittyImage image();

    /** Returns its placement id. */
    Optional<PlacementId> id();

    /**
     * Returns the cells that it covers; in the scrollback their rows are negative. For a virtual placement it is the
     * smallest rectangle around its placeholders. It is empty if no placeholder on the screen gives it a place.
     */
    CellRect cells();

    /** Returns the cells that it is laid out in, which for a virtual placement is the grid of its placeholders. */
    GridSize size();

    /** Returns the part of the image that it shows. */
    PixelRect source();

    /** Returns how far into its first cell it starts. */
    PixelPosition cellOffset();

    /** Returns its place in the stack. */
    int zIndex();

    /** Returns whether it is the pattern for Unicode placeholders. */
    boolean isVirtual();

    /** Returns the placement that it is relative to. */
    Optional<KittyPlacement> parent();
}
