package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;

/** Undoes the filters and the interlacing of PNG rows, and keeps every {@code step}-th pixel. */
final class PngRows {
    /** The passes of Adam7: first column, first row, and the distances across and down. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    /** Rows start after this many zeros, so that the first pixel needs no case of its own. */
    static final int MARGIN = 8;

    private final PngInflater data;
    private final PngSamples samples;
    private final PixelSize size;
    private final int step;
    private final int keptWidth;
    private final int[] pixels;

    PngRows(PngInflater data, PngSamples samples, PixelSize size, int step) {
        this.data = data;
        this.samples = samples;
        this.size = size;
        this.step = step;
        PixelSize kept = Decoder.subsampled(size, step);
        keptWidth = kept.width();
        pixels = new int[keptWidth * kept.height()];
    }

    int[] read() throws ImageException {
        readPass(0, 0, 1, 1);
        return pixels;
    }

    int[] readInterlaced() throws ImageException {
        for (int[] pass : ADAM7) {
            readPass(pass[0], pass[1], pass[2], pass[3]);
        }
        return pixels;
    }

    /** The neighbour nearest to {@code left + up - corner}, chosen without a branch, which photos would mispredict. */
    static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        int cornerWins = (fromCorner - fromUp) >> 31;
        int rival = up ^ ((up ^ corner) & cornerWins);
        int rivalWins = ((fromUp - fromLeft) | (fromCorner - fromLeft)) >> 31;
        return left ^ ((left ^ rival) & rivalWins);
    }

    private void readPass(int left, int top, int across, int down) throws ImageException {
        if (left >= size.width()) {
            return;
        }
        int count = (size.width() - left - 1) / across + 1;
        int length = (int) samples.rowBytes(count);
        byte[] row = new byte[MARGIN + length];
        byte[] above = new byte[row.length];
        for (long y = top; y < size.height(); y += down) {
            data.readFully(row, MARGIN - 1, length + 1);
            int filter = row[MARGIN - 1] & 0xFF;
            row[MARGIN - 1] = 0;
            unfilter(filter, row, above, samples.pixelBytes());
            if (y % step == 0) {
                keep(row, count, left, across, (int) (y / step) * keptWidth);
            }
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private void keep(byte[] row, int count, int left, int across, int offset) {
        if (across == 1) {
            samples.convert(row, step, pixels, offset, keptWidth);
            return;
        }
        for (int i = 0, x = left; i < count; i++, x += across) {
            if (x % step == 0) {
                pixels[offset + x / step] = samples.argb(row, i);
            }
        }
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int back) throws ImageException {
        switch (filter) {
            case 0 -> {}
            case 1 -> addLeft(row, back);
            case 2 -> addUp(row, above);
            case 3 -> addAverage(row, above, back);
            case 4 -> addPaeth(row, above, back);
            default -> throw Refusals.corrupt("a row has the unknown filter " + filter);
        }
    }

    private static void addLeft(byte[] row, int back) {
        for (int i = MARGIN; i < row.length; i++) {
            row[i] += row[i - back];
        }
    }

    private static void addUp(byte[] row, byte[] above) {
        for (int i = MARGIN; i < row.length; i++) {
            row[i] += above[i];
        }
    }

    private static void addAverage(byte[] row, byte[] above, int back) {
        for (int i = MARGIN; i < row.length; i++) {
            row[i] += (byte) (((row[i - back] & 0xFF) + (above[i] & 0xFF)) >> 1);
        }
    }

    private static void addPaeth(byte[] row, byte[] above, int back) {
        for (int i = MARGIN; i < row.length; i++) {
            row[i] += (byte) paeth(row[i - back] & 0xFF, above[i] & 0xFF, above[i - back] & 0xFF);
        }
    }
}
