package dev.termgfx.imaging;

import dev.termgfx.imaging.codec.Bytes;
import dev.termgfx.imaging.codec.Signatures;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The kinds of file that can be read. Later versions may add constants. Immutable and thread-safe. */
public enum ImageFormat {
    /** PNG of any colour type and depth, and APNG. */
    PNG,

    /** JPEG. CMYK needs the TwelveMonkeys JPEG plug-in. */
    JPEG,

    /** GIF, still or animated. */
    GIF,

    /** WebP: lossy, lossless or animated. */
    WEBP,

    /** Windows and OS/2 bitmaps. */
    BMP,

    /** The first page of a TIFF. */
    TIFF;

    /** Tells the format from the first bytes of a file. Twenty are enough. */
    public static Optional<ImageFormat> of(byte[] start) {
        return Signatures.format(new Bytes(ByteBuffer.wrap(start)));
    }
}
