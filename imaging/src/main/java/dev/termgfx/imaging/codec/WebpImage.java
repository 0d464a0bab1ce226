package dev.termgfx.imaging.codec;

import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.internal.Levels;
import org.jspecify.annotations.Nullable;

/**
 * One still picture in a WebP. It is decoded here because ImageIO's plug-in is up to 98 levels off on lossy files.
 *
 * @param alpha the ALPH chunk that may come with lossy data
 */
record WebpImage(boolean lossless, Bytes data, @Nullable Bytes alpha, Limits limits) {
    private static final int LOSSLESS_HEADER_BYTES = 5;
    private static final int SIDE_MASK = 0x3FFF;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    static WebpImage of(Bytes chunks, Limits limits) throws ImageException {
        Bytes alpha = null;
        for (var chunk = RiffChunk.first(chunks); chunk != null; chunk = chunk.next()) {
            if (chunk.is("ALPH")) {
                alpha = chunk.data();
            } else if (chunk.is("VP8 ") || chunk.is("VP8L")) {
                return new WebpImage(chunk.is("VP8L"), chunk.data(), alpha, limits);
            }
        }
        throw Refusals.corrupt("the WebP has no VP8 or VP8L chunk");
    }

    PixelSize size() throws ImageException {
        if (lossless && data.has(0, "/")) {
            return Refusals.size((data.u32le(1) & SIDE_MASK) + 1, (data.u32le(1) >> 14 & SIDE_MASK) + 1);
        }
        if (!lossless && data.has(3, "\u009D\u0001*") && (data.u8(0) & 1) == 0) {
            return Refusals.size(data.u16le(6) & SIDE_MASK, data.u16le(8) & SIDE_MASK);
        }
        throw Refusals.corrupt("the WebP data does not start with a key frame");
    }

    int[] decode(PixelSize expected) throws ImageException {
        if (!size().equals(expected)) {
            throw Refusals.corrupt("the container gives a size of " + expected + " and the data one of " + size());
        }
        if (lossless) {
            return Vp8lDecoder.decode(data.from(LOSSLESS_HEADER_BYTES), expected, limits);
        }
        byte[] plane = alpha == null ? null : alphaPlane(alpha, expected);
        int[] pixels = Vp8Decoder.decode(data, expected);
        for (int i = 0; plane != null && i < pixels.length; i++) {
            pixels[i] = plane[i] << 24 | (pixels[i] & 0xFFFFFF);
        }
        return pixels;
    }

    private byte[] alphaPlane(Bytes chunk, PixelSize size) throws ImageException {
        byte[] plane;
        if ((chunk.u8(0) & 3) == 0) {
            plane = chunk.part(1, size.area()).toArray();
        } else {
            int[] inGreen = Vp8lDecoder.decode(chunk.from(1), size, limits);
            plane = new byte[inGreen.length];
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (byte) (inGreen[i] >> 8);
            }
        }
        int filter = chunk.u8(0) >> 2 & 3;
        for (int i = 1; filter != 0 && i < plane.length; i++) {
            plane[i] += (byte) predict(filter, plane, i, size.width());
        }
        return plane;
    }

    private static int predict(int filter, byte[] plane, int i, int width) {
        if (i < width || (filter == HORIZONTAL && i % width != 0)) {
            return plane[i - 1];
        }
        if (filter == VERTICAL || i % width == 0) {
            return plane[i - width];
        }
        return Levels.clamp((plane[i - 1] & 0xFF) + (plane[i - width] & 0xFF) - (plane[i - width - 1] & 0xFF));
    }
}
