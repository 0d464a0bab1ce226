package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;

/** A still picture whose header has been read here and whose pixels ImageIO decodes. */
record PluginDecoder(ImageFormat format, Bytes file, PixelSize stored, Orientation orientation) implements Decoder {
    @Override
    public PixelSize size() {
        return orientation.upright(stored);
    }

    @Override
    public boolean isStoredUpright() {
        return orientation.exif() == Orientation.UPRIGHT.exif();
    }

    @Override
    public boolean canSubsample() {
        return true;
    }

    @Override
    public Raster decode(int step) throws ImageException {
        return Plugins.read(this, step);
    }
}
