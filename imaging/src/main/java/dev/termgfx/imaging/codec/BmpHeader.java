package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;

/** Reads the size of a BMP, and checks that an uncompressed one has the bytes for it. */
final class BmpHeader {
    private static final int OS2_HEADER_BYTES = 12;
    private static final int UNCOMPRESSED = 0;
    private static final int BIT_FIELDS = 3;
    private static final int JPEG = 4;
    private static final int PNG = 5;

    private BmpHeader() {}

    static Decoder open(Bytes file) throws ImageException {
        boolean os2 = file.u32le(14) == OS2_HEADER_BYTES;
        PixelSize size = os2
                ? Refusals.size(file.u16le(18), file.u16le(20))
                : Refusals.size(file.u32le(18), Math.abs((long) (int) file.u32le(22))); // negative is top-down
        long compression = os2 ? UNCOMPRESSED : file.u32le(30);
        if (compression == JPEG || compression == PNG) {
            throw Refusals.unsupported("a BMP that wraps a JPEG or PNG cannot be read");
        }
        long stored = file.from(file.u32le(10)).length();
        long rowBytes = ((long) size.width() * file.u16le(os2 ? 24 : 28) + 7) / 8;
        boolean isShort = (compression == UNCOMPRESSED || compression == BIT_FIELDS)
                ? rowBytes > stored / size.height()
                : file.u32le(34) > stored;
        if (isShort) {
            throw Refusals.truncated();
        }
        return new PluginDecoder(ImageFormat.BMP, file, size, Orientation.UPRIGHT);
    }
}
