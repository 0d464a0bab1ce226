package dev.termgfx.kitty;

import dev.termgfx.core.internal.Base64Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Packs ARGB pixels into RGB or RGBA bytes. */
final class PixelPacker implements Content.Reader {
    private final int[] batch = new int[Base64Writer.BLOCK_BYTES / 4];
    private final int[] pixels;
    private final int channels;
    private int position;
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private IntBuffer littleEndian = IntBuffer.allocate(0);

    PixelPacker(int[] pixels, int channels) {
        this.pixels = pixels;
        this.channels = channels;
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // The view always wraps a whole array.
    public int read(byte[] block) {
        if (bytes.array() != block) {
            bytes = ByteBuffer.wrap(block);
            littleEndian = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        }
        int count = Math.min(block.length / channels, pixels.length - position);
        if (channels == 4) {
            packRgba(count, littleEndian);
        } else if (count > 0) {
            packRgb(pixels, position, count, bytes);
        }
        position += count;
        return count * channels;
    }

    private void packRgba(int count, IntBuffer out) {
        for (int done = 0; done < count; done += batch.length) {
            int length = Math.min(batch.length, count - done);
            System.arraycopy(pixels, position + done, batch, 0, length);
            swapRedAndBlue(batch);
            out.put(done, batch, 0, length);
        }
    }

    // In place and with masks alone, which is the shape that the JIT vectorises.
    private static void swapRedAndBlue(int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            pixels[i] = (pixel & 0xFF00_FF00) | ((pixel >> 16) & 0xFF) | ((pixel & 0xFF) << 16);
        }
    }

    // Each store spills one byte, which the next one overwrites. The last pixel has no room to spill.
    private static void packRgb(int[] pixels, int from, int count, ByteBuffer out) {
        int last = count - 1;
        for (int i = 0; i < last; i++) {
            out.putInt(i * 3, pixels[from + i] << 8);
        }
        out.putShort(last * 3, (short) (pixels[from + last] >> 8));
        out.put(last * 3 + 2, (byte) pixels[from + last]);
    }
}
