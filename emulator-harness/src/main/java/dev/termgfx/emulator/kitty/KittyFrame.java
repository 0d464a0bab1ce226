package dev.termgfx.emulator.kitty;

import dev.termgfx.core.Raster;
import java.time.Duration;

/**
 * One frame of a stored image. Only the emulator implements this, and later versions may add methods. Immutable and
 * thread-safe.
 */
public interface KittyFrame {
    /** Returns how long it is shown, which is zero for a gapless frame. */
    Duration gap();

    /** Returns all its pixels, composed. */
    Raster raster();
}
