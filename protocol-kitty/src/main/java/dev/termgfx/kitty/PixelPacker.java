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
    private View latest = new View(new byte[0]);
    private View previous = latest;

    PixelPacker(int[] pixels, int channels) {
        this.pixels = pixels;
        this.channels = channels;
    }

    @Override
    public int read(byte[] block) {
        int count = Math.min(block.length / channels, pixels.length - position);
        if (channels == 4) {
            packRgba(count, viewOf(block).littleEndian);
        } else if (count > 0) {
            packRgb(pixels, position, count, viewOf(block).bytes);
        }
        position += count;
        return count * channels;
    }

    /** The writer takes turns between two blocks, so two views save allocating one for each chunk. */
    private View viewOf(byte[] block) {
        if (latest.block != block) {
            View older = latest;
            latest = previous.block == block ? previous : new View(block);
            previous = older;
        }
        return latest;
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

    private static final class View {
        final byte[] block;
        final ByteBuffer bytes;
        final IntBuffer littleEndian;

        View(byte[] block) {
            this.block = block;
            bytes = ByteBuffer.wrap(block);
            littleEndian = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        }
    }
}
