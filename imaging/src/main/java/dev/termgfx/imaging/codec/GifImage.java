package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelRect;
import dev.termgfx.imaging.ImageException;
import java.util.Arrays;

/**
 * One image of a GIF, painted a row at a time. Pixels outside the canvas are dropped, and missing ones change nothing.
 *
 * @param transparent the index that is not painted, or -1
 * @param data the sub-blocks of LZW codes
 */
record GifImage(PixelRect area, boolean interlaced, Bytes colors, int transparent, int codeSize, Bytes data)
        implements Layer.Painter {
    /** The first row and the distance between rows, for each pass. */
    private static final int[][] INTERLACED_PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] ONE_PASS = {{0, 1}};

    @Override
    public void paint(Canvas canvas) throws ImageException {
        int visible = Math.min(area.width(), canvas.width - area.x());
        if (visible <= 0) {
            return;
        }
        int[] palette = palette();
        var lzw = new LzwDecoder(codeSize, data);
        byte[] row = new byte[area.width()];
        for (int[] pass : interlaced ? INTERLACED_PASSES : ONE_PASS) {
            for (int y = area.y() + pass[0]; y < area.y() + area.height(); y += pass[1]) {
                int count = lzw.read(row);
                if (y < canvas.height) {
                    paintRow(row, Math.min(count, visible), palette, canvas.pixels, y * canvas.width + area.x());
                }
                if (count < row.length) {
                    return;
                }
            }
        }
    }

    private static void paintRow(byte[] row, int count, int[] palette, int[] target, int offset) {
        for (int x = 0; x < count; x++) {
            int color = palette[row[x] & 0xFF];
            if (color != 0) {
                target[offset + x] = color;
            }
        }
    }

    /** An index past the table is black, and the transparent one is 0. */
    private int[] palette() throws ImageException {
        int[] palette = new int[256];
        Arrays.fill(palette, 0xFF000000);
        for (int i = 0; i < colors.length() / 3; i++) {
            palette[i] |= colors.u16be(3L * i) << 8 | colors.u8(3L * i + 2);
        }
        if (transparent >= 0) {
            palette[transparent] = 0;
        }
        return palette;
    }
}
