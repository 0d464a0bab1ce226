package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;

/** The first directory of a TIFF file, or of the EXIF block in a JPEG, which has the same form. */
final class TiffDirectory {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int STRIP_OFFSETS = 273;
    private static final int ORIENTATION = 274;
    private static final int STRIP_LENGTHS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_LENGTHS = 325;
    private static final int SHORT = 3;
    private static final int ENTRY_BYTES = 12;

    private final Bytes file;
    private final boolean bigEndian;

    private TiffDirectory(Bytes file) {
        this.file = file;
        bigEndian = file.has(0, "MM");
    }

    static Decoder open(Bytes file) throws ImageException {
        var directory = new TiffDirectory(file);
        PixelSize size = Refusals.size(directory.lastValue(WIDTH), directory.lastValue(HEIGHT));
        long stripsEnd = directory.lastValue(STRIP_OFFSETS) + directory.lastValue(STRIP_LENGTHS);
        long tilesEnd = directory.lastValue(TILE_OFFSETS) + directory.lastValue(TILE_LENGTHS);
        if (Math.max(stripsEnd, tilesEnd) > file.length()) {
            throw Refusals.truncated();
        }
        return new PluginDecoder(ImageFormat.TIFF, file, size, Orientation.of(directory.lastValue(ORIENTATION)));
    }

    /** A damaged EXIF block is no reason to refuse the photo. */
    static Orientation exifOrientation(Bytes exif) {
        try {
            return Orientation.of(new TiffDirectory(exif).lastValue(ORIENTATION));
        } catch (ImageException e) {
            return Orientation.UPRIGHT;
        }
    }

    /** Returns the last number of a field of shorts or longs, or 0 if there is no such field. */
    private long lastValue(int tag) throws ImageException {
        long start = u32(4);
        for (int i = 0; i < u16(start); i++) {
            long entry = start + 2 + (long) i * ENTRY_BYTES;
            if (u16(entry) == tag) {
                int width = u16(entry + 2) == SHORT ? 2 : 4;
                long length = Math.max(1, u32(entry + 4)) * width;
                long last = (length <= 4 ? entry + 8 : u32(entry + 8)) + length - width;
                return width == 2 ? u16(last) : u32(last);
            }
        }
        return 0;
    }

    private int u16(long at) throws ImageException {
        return bigEndian ? file.u16be(at) : file.u16le(at);
    }

    private long u32(long at) throws ImageException {
        return bigEndian ? file.u32be(at) : file.u32le(at);
    }
}
