package dev.termgfx.kitty;

import java.nio.ByteBuffer;

/** Packs ARGB pixels into RGB or RGBA bytes, with one wide store for each pixel or two. */
final class PixelPacker implements Content.Reader {
    private final int[] pixels;
    private final int channels;
    private int position;
    private ByteBuffer view = ByteBuffer.allocate(0);

    PixelPacker(int[] pixels, int channels) {
        this.pixels = pixels;
        this.channels = channels;
    }

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // The view always wraps a whole array.
    public int read(byte[] block) {
        if (view.array() != block) {
            view = ByteBuffer.wrap(block);
        }
        int count = Math.min(block.length / channels, pixels.length - position);
        if (channels == 4) {
            packRgba(pixels, position, count, view);
        } else if (count > 0) {
            packRgb(pixels, position, count, view);
        }
        position += count;
        return count * channels;
    }

    private static void packRgba(int[] pixels, int from, int count, ByteBuffer out) {
        for (int i = 0; i < count; i++) {
            out.putInt(i * 4, Integer.rotateLeft(pixels[from + i], 8));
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
