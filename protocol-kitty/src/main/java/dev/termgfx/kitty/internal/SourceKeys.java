package dev.termgfx.kitty.internal;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;

/** The rectangles that the keys {@code w} and {@code h} give, where a missing side is that of the image. */
public final class SourceKeys {
    private SourceKeys() {}

    /** Returns the rectangle whose top left corner the two keys give. */
    public static PixelRect rectangle(ControlData keys, Key x, Key y, PixelSize image) {
        return new PixelRect(
                keys.getInt(x),
                keys.getInt(y),
                keys.has(Key.SOURCE_WIDTH) ? keys.getInt(Key.SOURCE_WIDTH) : image.width(),
                keys.has(Key.SOURCE_HEIGHT) ? keys.getInt(Key.SOURCE_HEIGHT) : image.height());
    }

    /** Returns the part of the image that a placement shows. */
    public static PixelRect within(ControlData keys, PixelSize image) {
        return rectangle(keys, Key.SOURCE_X, Key.SOURCE_Y, image).intersect(PixelRect.of(PixelPosition.ORIGIN, image));
    }
}
