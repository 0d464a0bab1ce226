package dev.termgfx.emulator.kitty;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.kitty.AnimationState;
import dev.termgfx.kitty.FrameNumber;
import dev.termgfx.kitty.ImageId;
import dev.termgfx.kitty.ImageNumber;
import java.util.List;
import java.util.Optional;

/**
 * A stored image, as it was when it was asked for. Only the emulator implements this, and later versions may add
 * methods. Immutable and thread-safe.
 */
public interface KittyImage {
    /** Returns the id that it was sent with, or that the terminal picked for its number. */
    Optional<ImageId> id();

    /** Returns the number that it was sent with. */
    Optional<ImageNumber> number();

    /** Returns the size, which all its frames have. */
    PixelSize size();

    /** Returns the pixels that its placements show now. */
    Raster raster();

    /** Returns its frames, the root frame first. */
    List<KittyFrame> frames();

    /** Returns the frame that the animation is at. */
    FrameNumber currentFrame();

    /** Returns whether the animation was told to play. */
    AnimationState animationState();

    /** Returns whether it was sent with the hint that it is needed only briefly. */
    boolean isTransient();
}
