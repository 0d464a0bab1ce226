package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;

/** A way to scale an image and lay it over the screen. */
interface Brush {
    /** Draws the sprite into that area of the target, whose rows are {@code stride} pixels long. */
    void draw(Sprite sprite, Raster picture, PixelRect area, int[] target, int stride);
}
