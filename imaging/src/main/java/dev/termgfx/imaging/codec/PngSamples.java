package dev.termgfx.imaging.codec;

import dev.termgfx.imaging.ImageException;
import java.util.Arrays;

/** Turns the samples of a PNG row into pixels, by colour type, depth, palette and transparency. */
final class PngSamples {
    static final int GRAY = 0;
    static final int RGB = 2;
    static final int INDEXED = 3;
    static final int GRAY_ALPHA = 4;
    static final int RGB_ALPHA = 6;

    private static final int OPAQUE = 0xFF000000;

    private final int colorType;
    private final int depth;
    private final int channels;
    private final int[] palette = new int[256];
    private boolean hasPalette;

    /** The samples of the one transparent colour, 16 bits each; -1 if there is none. */
    private long colorKey = -1;

    PngSamples(int colorType, int depth) throws ImageException {
        this.colorType = colorType;
        this.depth = depth;
        channels = switch (colorType) {
            case GRAY, INDEXED -> 1;
            case GRAY_ALPHA -> 2;
            case RGB -> 3;
            case RGB_ALPHA -> 4;
            default -> throw Refusals.corrupt("the header names the unknown colour type " + colorType);
        };
        if (Integer.bitCount(depth) != 1
                || depth < (channels == 1 ? 1 : 8)
                || depth > (colorType == INDEXED ? 8 : 16)) {
            throw Refusals.corrupt("colour type " + colorType + " cannot have a depth of " + depth);
        }
        Arrays.fill(palette, OPAQUE);
    }

    void setPalette(Bytes data) throws ImageException {
        for (int i = 0; i < Math.min(palette.length, data.length() / 3); i++) {
            palette[i] = (palette[i] & OPAQUE) | data.u16be(3L * i) << 8 | data.u8(3L * i + 2);
        }
        hasPalette = true;
    }

    void setTransparency(Bytes data) throws ImageException {
        if (colorType == INDEXED) {
            for (int i = 0; i < Math.min(palette.length, data.length()); i++) {
                palette[i] = data.u8(i) << 24 | (palette[i] & ~OPAQUE);
            }
        } else if (colorType == GRAY && data.length() == 2) {
            colorKey = data.u16be(0) * 0x1_0001_0001L;
        } else if (colorType == RGB && data.length() == 6) {
            colorKey = data.u32be(0) << 16 | data.u16be(4);
        }
    }

    void checkPalette() throws ImageException {
        if (colorType == INDEXED && !hasPalette) {
            throw Refusals.corrupt("the PLTE chunk is missing");
        }
    }

    long rowBytes(int pixels) {
        return ((long) pixels * channels * depth + 7) / 8;
    }

    /** The distance to the byte that a filter calls "left". */
    int pixelBytes() {
        return (int) rowBytes(1);
    }

    /** Converts {@code count} pixels, every {@code step}-th of the row. */
    void convert(byte[] row, int step, int[] target, int offset, int count) {
        if (depth == 8 && channels >= 3 && colorKey < 0) {
            for (int i = 0, at = PngRows.MARGIN; i < count; i++, at += channels * step) {
                int alpha = channels == 4 ? row[at + 3] << 24 : OPAQUE;
                target[offset + i] = alpha | (row[at] & 0xFF) << 16 | (row[at + 1] & 0xFF) << 8 | (row[at + 2] & 0xFF);
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = argb(row, i * step);
            }
        }
    }

    int argb(byte[] row, int x) {
        long first = (long) x * channels;
        int red = sample(row, first);
        if (colorType == INDEXED) {
            return palette[red];
        }
        int green = channels < 3 ? red : sample(row, first + 1);
        int blue = channels < 3 ? red : sample(row, first + 2);
        int alpha = channels % 2 == 0 ? level(sample(row, first + channels - 1)) : 255;
        if (((long) red << 32 | (long) green << 16 | blue) == colorKey) {
            alpha = 0;
        }
        return alpha << 24 | level(red) << 16 | level(green) << 8 | level(blue);
    }

    private int sample(byte[] row, long index) {
        long bit = index * depth;
        int at = PngRows.MARGIN + (int) (bit >> 3);
        if (depth == 16) {
            return (row[at] & 0xFF) << 8 | (row[at + 1] & 0xFF);
        }
        return row[at] >> (8 - depth - (int) (bit & 7)) & ((1 << depth) - 1);
    }

    private int level(int sample) {
        return switch (depth) {
            case 1 -> sample * 255;
            case 2 -> sample * 85;
            case 4 -> sample * 17;
            case 8 -> sample;
            default -> (sample + 128) / 257;
        };
    }
}
