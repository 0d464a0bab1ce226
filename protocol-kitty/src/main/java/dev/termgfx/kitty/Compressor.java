package dev.termgfx.kitty;

import dev.termgfx.core.internal.ByteAccumulator;
import java.util.zip.Deflater;

/** Deflates a payload for the wire, where time counts for more than the last few percent of size. */
final class Compressor {
    /** Below this many pixels zlib takes about a millisecond, and gives fewer bytes. */
    private static final int FEW_PIXELS = 1 << 14;

    private Compressor() {}

    static byte[] compress(Content.Packed pixels) {
        if (pixels.raster().size().area() < FEW_PIXELS) {
            return compress(pixels.bytes());
        }
        byte[] compressed = new PixelDeflater(pixels.raster(), pixels.channels()).deflate();
        return compressed.length <= pixels.length() ? compressed : zlib(pixels.bytes(), Deflater.NO_COMPRESSION);
    }

    static byte[] compress(byte[] plain) {
        byte[] compressed = zlib(plain, Deflater.BEST_SPEED);
        return compressed.length <= plain.length ? compressed : zlib(plain, Deflater.NO_COMPRESSION);
    }

    private static byte[] zlib(byte[] plain, int level) {
        var deflater = new Deflater(level);
        try {
            deflater.setInput(plain);
            deflater.finish();
            var compressed = new ByteAccumulator();
            byte[] block = new byte[Math.min(1 << 20, plain.length) + 64];
            while (!deflater.finished()) {
                compressed.write(block, 0, deflater.deflate(block));
            }
            return compressed.take();
        } finally {
            deflater.end();
        }
    }
}
