package dev.termgfx.imaging.codec;

import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;
import java.util.List;

/** One file whose structure has been checked. Implementations are thread-safe. */
public interface Decoder {
    static Decoder open(ImageFormat format, Bytes file, Limits limits) throws ImageException {
        return switch (format) {
            case PNG -> new PngDecoder(file, limits);
            case GIF -> new GifDecoder(file, limits);
            case WEBP -> new WebpDecoder(file, limits);
            case JPEG -> JpegHeader.open(file);
            case BMP -> BmpHeader.open(file);
            case TIFF -> TiffDirectory.open(file);
        };
    }

    /** The size that is left when every {@code step}-th pixel of every {@code step}-th row is kept. */
    static PixelSize subsampled(PixelSize size, int step) {
        return new PixelSize((size.width() - 1) / step + 1, (size.height() - 1) / step + 1);
    }

    /** The size of the upright picture. */
    PixelSize size();

    default boolean isStoredUpright() {
        return true;
    }

    default boolean canSubsample() {
        return false;
    }

    /** Decodes the picture or the first frame. The caller has checked the limits for this step. */
    Raster decode(int step) throws ImageException;

    /** What the frames are made of; empty for a file that is stored as a still. */
    default List<Layer> layers() {
        return List.of();
    }

    default int playCount() {
        return 1;
    }
}
