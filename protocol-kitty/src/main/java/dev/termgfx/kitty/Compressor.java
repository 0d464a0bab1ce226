package dev.termgfx.kitty;

import dev.termgfx.core.internal.ByteAccumulator;
import java.util.zip.Deflater;

/** Deflates a payload for the wire, where time counts for more than the last few percent of size. */
final class Compressor {
    private Compressor() {}

    static byte[] compress(byte[] plain) {
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(plain);
            deflater.finish();
            var compressed = new ByteAccumulator();
            byte[] block = new byte[1 << 16];
            while (!deflater.finished()) {
                compressed.write(block, 0, deflater.deflate(block));
            }
            return compressed.take();
        } finally {
            deflater.end();
        }
    }
}
