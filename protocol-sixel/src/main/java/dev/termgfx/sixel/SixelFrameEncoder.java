package dev.termgfx.sixel;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import dev.termgfx.imaging.color.Dither;
import dev.termgfx.imaging.color.IndexedRaster;
import dev.termgfx.imaging.color.Palette;
import dev.termgfx.imaging.color.internal.ColorSet;
import dev.termgfx.sixel.internal.Percent;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the frames of one video. It keeps its buffers, and its palette for as long as that suits the frames, which is
 * faster and stops still areas from flickering. Every frame defines its colours, so any can be dropped. It comes from
 * {@link SixelEncoder#frames()}, and is not thread-safe.
 */
public final class SixelFrameEncoder {
    /** 256 greys are 101 in percents, so a picture may fit with several times more colours than registers. */
    private static final int COLORS_PER_REGISTER = 4;

    private final SixelEncoder settings;
    private final StripWriter writer;
    private @Nullable FittedPalette fitted;

    SixelFrameEncoder(SixelEncoder settings) {
        this.settings = settings;
        writer = new StripWriter(settings.threads);
    }

    /** Encodes the next frame, which may have any size. The result stays valid after later calls. */
    public SixelImage encode(Raster frame) {
        Raster image = cutAlpha(frame);
        IndexSource exact = settings.palette == null ? ifColorsFit(image) : ifInPalette(image, settings.palette);
        return writer.write(exact != null ? exact : dithered(image));
    }

    /** Makes each pixel either opaque or fully transparent. */
    private Raster cutAlpha(Raster image) {
        if (image.isOpaque()) {
            return image;
        }
        int[] pixels = image.toArgb();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] >>> 24 < settings.alphaThreshold ? 0 : pixels[i] | 0xFF000000;
        }
        return Raster.wrap(image.width(), image.height(), pixels);
    }

    private @Nullable IndexSource ifColorsFit(Raster image) {
        ColorSet distinct = new ColorSet(settings.colors * COLORS_PER_REGISTER);
        if (!distinct.addVisible(Pixels.of(image))) {
            return null;
        }
        int[] shown = distinct.toRgb();
        for (int i = 0; i < shown.length; i++) {
            shown[i] = Percent.snap(shown[i]);
        }
        ColorSet palette = new ColorSet(settings.colors);
        if (!palette.addVisible(shown)) {
            return null;
        }
        char[] registers = new char[Math.max(1, shown.length)];
        palette.map(shown, 0, shown.length, registers);
        return IndexSource.exact(image, distinct, registers, palette.toRgb());
    }

    private @Nullable IndexSource ifInPalette(Raster image, Palette palette) {
        ColorSet colors = ColorSet.of(palette.toArgb());
        if (!hasStandardDither() || !colors.containsVisible(Pixels.of(image))) {
            return null;
        }
        char[] registers = new char[palette.size()];
        for (int i = 0; i < registers.length; i++) {
            registers[i] = (char) i;
        }
        return IndexSource.exact(image, colors, registers, palette.toArgb());
    }

    private IndexSource dithered(Raster image) {
        FittedPalette palette = paletteFor(image);
        if (hasStandardDither()) {
            return IndexSource.diffused(image, palette.diffuser(), palette.colors);
        }
        IndexedRaster indexed = settings.dither.apply(image, Palette.ofArgb(palette.colors));
        settings.checkFits("the dither's palette", indexed.palette());
        return IndexSource.indexed(indexed.withAlphaOf(image), 1);
    }

    private FittedPalette paletteFor(Raster image) {
        if (fitted == null || (settings.palette == null && !fitted.suits(image))) {
            Palette palette =
                    settings.palette != null ? settings.palette : settings.quantizer.palette(image, settings.colors);
            settings.checkFits("the quantizer's palette", palette);
            fitted = new FittedPalette(palette, image);
        }
        return fitted;
    }

    private boolean hasStandardDither() {
        return settings.dither.equals(Dither.standard());
    }
}
