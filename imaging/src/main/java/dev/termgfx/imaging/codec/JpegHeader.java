package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;
import java.nio.ByteBuffer;

/** Walks the markers of a JPEG for its size and orientation. ImageIO would fill a cut-short file with grey. */
final class JpegHeader {
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int EXIF = 0xE1;

    /** A block of 8 by 8 pixels takes at least one bit. */
    private static final int MAX_PIXELS_PER_BYTE = 8 * 64;

    /** Each scan costs a pass over the picture, and real files have about ten. */
    private static final int MAX_SCANS = 256;

    private JpegHeader() {}

    static Decoder open(Bytes file) throws ImageException {
        PixelSize size = null;
        Orientation orientation = null;
        int scans = 0;
        long at = nextMarker(file, 2);
        while (file.u8(at) != END_OF_IMAGE) {
            int marker = file.u8(at);
            Bytes segment = file.part(at + 1, file.u16be(at + 1));
            if (size == null && startsFrame(marker)) {
                size = Refusals.size(segment.u16be(5), segment.u16be(3));
            } else if (orientation == null && marker == EXIF && segment.has(2, "Exif\0\0")) {
                orientation = TiffDirectory.exifOrientation(segment.from(8));
            } else if (marker == START_OF_SCAN && ++scans > MAX_SCANS) {
                throw Refusals.corrupt("the JPEG has more than " + MAX_SCANS + " scans");
            }
            at = nextMarker(file, at + 1 + segment.length());
        }
        if (size == null || scans == 0) {
            throw Refusals.corrupt("the JPEG has no frame or no scan");
        }
        if (size.area() / MAX_PIXELS_PER_BYTE > file.length()) {
            throw Refusals.corrupt(
                    "the header gives a size of " + size + ", which " + file.length() + " bytes cannot hold");
        }
        return new PluginDecoder(ImageFormat.JPEG, file, size, orientation == null ? Orientation.UPRIGHT : orientation);
    }

    /** The three other codes in this range define tables or are reserved. */
    private static boolean startsFrame(int marker) {
        return marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
    }

    /** Returns the offset of the next marker's code, passing over scan data, padding and restart markers. */
    private static long nextMarker(Bytes file, long from) throws ImageException {
        ByteBuffer bytes = file.view();
        for (int at = (int) from; at < bytes.limit() - 1; at++) {
            if (bytes.get(at) == (byte) 0xFF) {
                int code = bytes.get(at + 1) & 0xFF;
                if (code >= 0xC0 && code != 0xFF && (code < 0xD0 || code > START_OF_IMAGE)) {
                    return at + 1L;
                }
            }
        }
        throw Refusals.truncated();
    }
}
