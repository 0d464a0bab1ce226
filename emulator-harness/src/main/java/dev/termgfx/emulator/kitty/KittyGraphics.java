package dev.termgfx.emulator.kitty;

import dev.termgfx.core.Limit;
import dev.termgfx.kitty.ImageRef;
import java.util.List;
import java.util.Optional;

/**
 * The kitty images and placements of the active screen, as they were when they were asked for. Only the emulator
 * implements this, and later versions may add methods. Immutable and thread-safe.
 */
public interface KittyGraphics {
    /** Returns the stored images, shown or not, oldest first. */
    List<KittyImage> images();

    /** Returns the image with that id, or the newest with that number. */
    Optional<KittyImage> image(ImageRef image);

    /** Returns the placements from the bottom of the stack up, with the virtual ones and those in the scrollback. */
    List<KittyPlacement> placements();

    /** Returns the bytes that count against the quota, which is {@link Limit#STORAGE_BYTES}: four for each pixel. */
    long storedBytes();
}
