package dev.termgfx.kitty;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;

/**
 * Starts the builder of each command. Thread-safe.
 *
 * <pre>{@code
 * ImageId id = ImageId.of(7);
 * Kitty.transmit(raster).id(id).compressed().build().writeTo(out);
 * Kitty.place(id).columns(20).zIndex(-1).keepCursor().build().writeTo(out);
 * }</pre>
 */
public final class Kitty {
    /** The highest z-index at which an image lies under cells that have a background colour of their own. */
    public static final int Z_UNDER_BACKGROUNDS = Integer.MIN_VALUE / 2 - 1;

    private Kitty() {}

    /** Stores a raster in the terminal, sent directly as {@linkplain ImageData#of raw pixels}. */
    public static Transmit.Builder transmit(Raster raster) {
        return transmit(ImageData.of(raster));
    }

    /** Stores an image in the terminal. */
    public static Transmit.Builder transmit(ImageData data) {
        return new Transmit.Builder(data);
    }

    /** Stores a raster and shows it at the cursor. */
    public static TransmitAndPlace.Builder transmitAndPlace(Raster raster) {
        return transmitAndPlace(ImageData.of(raster));
    }

    /** Stores an image and shows it at the cursor. */
    public static TransmitAndPlace.Builder transmitAndPlace(ImageData data) {
        return new TransmitAndPlace.Builder(data);
    }

    /** Asks whether the terminal knows the protocol at all, with one black pixel. */
    public static Query.Builder query(ImageId id) {
        return query(id, ImageData.of(Raster.filled(1, 1, Rgba.BLACK)));
    }

    /** Asks whether the terminal can load that data: its format, compression and medium. */
    public static Query.Builder query(ImageId id, ImageData data) {
        return new Query.Builder(id, data);
    }

    /** Shows a stored image. */
    public static Place.Builder place(ImageRef image) {
        return new Place.Builder(image);
    }

    /** Removes every placement of one image. */
    public static Delete.Builder delete(ImageRef image) {
        return delete(new DeleteSelector.Image(image));
    }

    /** Removes one placement. */
    public static Delete.Builder delete(ImageRef image, PlacementId placement) {
        return delete(new DeleteSelector.Placement(image, placement));
    }

    /** Removes what the selector picks. */
    public static Delete.Builder delete(DeleteSelector selector) {
        return new Delete.Builder(selector);
    }

    /** Adds a raster to a stored image as a frame, or edits a frame with it. */
    public static TransmitFrame.Builder transmitFrame(ImageRef image, Raster raster) {
        return transmitFrame(image, ImageData.of(raster));
    }

    /** Adds a frame to a stored image, or edits one. */
    public static TransmitFrame.Builder transmitFrame(ImageRef image, ImageData data) {
        return new TransmitFrame.Builder(image, data);
    }

    /** Controls how the frames of an image are played. */
    public static Animate.Builder animate(ImageRef image) {
        return new Animate.Builder(image);
    }

    /** Puts pixels of one frame on another. */
    public static Compose.Builder compose(ImageRef image, FrameNumber source, FrameNumber destination) {
        return new Compose.Builder(image, source, destination);
    }

    /** Makes the text that shows a {@linkplain PlacementBuilder#virtual() virtual placement} of that size. */
    public static Placeholders.Builder placeholders(ImageId image, GridSize size) {
        return new Placeholders.Builder(image, size);
    }
}
