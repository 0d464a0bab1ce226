package dev.termgfx.imaging.color;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.internal.ColorSet;
import dev.termgfx.imaging.color.internal.Diffuser;

/** See {@link Dither#standard()}. */
enum StandardDither implements Dither {
    INSTANCE;

    @Override
    public IndexedRaster apply(Raster image, Palette palette) {
        int[] pixels = Pixels.of(image);
        char[] indices = new char[pixels.length];
        ColorSet exact = ColorSet.of(palette.toArgb());
        if (exact.containsVisible(pixels)) {
            exact.map(pixels, 0, pixels.length, indices);
        } else {
            Diffuser.Rows rows = new Diffuser(palette.toArgb()).start(image, 0);
            rows.next(image.height(), indices);
        }
        return IndexedRaster.wrap(image.width(), image.height(), palette, indices)
                .withAlphaOf(image);
    }

    @Override
    public String toString() {
        return "standard";
    }
}
