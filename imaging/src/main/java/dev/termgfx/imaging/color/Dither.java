package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;

/** Gives each pixel of a picture one colour of a palette. Implementations must be thread-safe. */
@FunctionalInterface
public interface Dither {
    /**
     * Maps a picture to a palette. The result has the picture's size and this palette, and keeps the picture's alpha
     * (see {@link IndexedRaster#withAlphaOf}). The palette's own alpha plays no part in the choice.
     */
    IndexedRaster apply(Raster image, Palette palette);

    /**
     * The default: a fast error diffusion, at full strength for small palettes and gentler for large ones, where full
     * strength only adds noise. A picture that has only the palette's colours is mapped exactly.
     */
    static Dither standard() {
        return StandardDither.INSTANCE;
    }
}
