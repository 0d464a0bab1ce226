package dev.termgfx.imaging.codec;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.internal.Levels;

/** Decodes a lossy WebP picture, which is one VP8 key frame (RFC 6386). */
final class Vp8Decoder {
    private static final int HEADER_BYTES = 10;

    private final int columns;
    private final int rows;
    private final Vp8Bits modeBits;
    private final Vp8Header header;
    private final Vp8Bits[] partitions;
    private final Vp8Modes modes;
    private final Vp8Residue residue;
    private final Vp8Plane luma;
    private final Vp8Plane blueChroma;
    private final Vp8Plane redChroma;

    /** For each macroblock, the level of the loop filter; negated if only its outer edges are filtered. */
    private final byte[] filterLevels;

    private Vp8Decoder(Bytes data, PixelSize size) throws ImageException {
        columns = (size.width() + 15) / 16;
        rows = (size.height() + 15) / 16;
        int modeBytes = data.u24le(0) >> 5;
        modeBits = new Vp8Bits(data.part(HEADER_BYTES, modeBytes));
        header = new Vp8Header(modeBits);
        partitions = partitions(data.from((long) HEADER_BYTES + modeBytes), header.partitions);
        modes = new Vp8Modes(columns);
        residue = new Vp8Residue(header.tokenProbabilities, columns);
        luma = new Vp8Plane(16, columns, rows);
        blueChroma = new Vp8Plane(8, columns, rows);
        redChroma = new Vp8Plane(8, columns, rows);
        filterLevels = new byte[columns * rows];
    }

    static int[] decode(Bytes data, PixelSize size) throws ImageException {
        var decoder = new Vp8Decoder(data, size);
        for (int row = 0; row < decoder.rows; row++) {
            decoder.decodeRow(row);
        }
        decoder.deblock(decoder.luma);
        if (!decoder.header.simpleFilter) {
            decoder.deblock(decoder.blueChroma);
            decoder.deblock(decoder.redChroma);
        }
        return decoder.toArgb(size);
    }

    private static Vp8Bits[] partitions(Bytes data, int count) throws ImageException {
        Vp8Bits[] partitions = new Vp8Bits[count];
        long at = 3L * (count - 1);
        for (int i = 0; i < count; i++) {
            Bytes part = i == count - 1 ? data.from(at) : data.part(at, data.u24le(3L * i));
            partitions[i] = new Vp8Bits(part);
            at += part.length();
        }
        return partitions;
    }

    private void decodeRow(int row) throws ImageException {
        Vp8Bits tokens = partitions[row % partitions.length];
        residue.startRow();
        for (int column = 0; column < columns; column++) {
            int segment = header.readSegment();
            boolean skips = header.readSkip();
            modes.read(modeBits, column);
            if (skips) {
                residue.skip(column, modes.luma);
            } else {
                residue.read(tokens, column, modes.luma, header.steps(segment));
            }
            rebuild(luma, modes.luma, 0, column, row);
            rebuild(blueChroma, modes.chroma, Vp8Residue.FIRST_U_BLOCK, column, row);
            rebuild(redChroma, modes.chroma, Vp8Residue.FIRST_V_BLOCK, column, row);
            int level = header.filterLevel(segment, modes.luma);
            boolean isOnePiece = residue.isEmpty() && modes.luma != Vp8Modes.SUBBLOCKS;
            filterLevels[row * columns + column] = (byte) (isOnePiece ? -level : level);
        }
        luma.finishRow(row);
        modeBits.checkNotExhausted();
        tokens.checkNotExhausted();
    }

    private void rebuild(Vp8Plane plane, int mode, int firstBlock, int column, int row) {
        if (mode != Vp8Modes.SUBBLOCKS) {
            plane.predictMacroblock(mode, column, row);
        }
        int origin = plane.offset(column * plane.side, row * plane.side);
        int across = plane.side / 4;
        for (int i = 0; i < across * across; i++) {
            int at = origin + 4 * (i / across) * plane.stride + 4 * (i % across);
            if (mode == Vp8Modes.SUBBLOCKS) {
                // To the right of the last column nothing is decoded yet, so all four look above the macroblock.
                int aboveRight = (i % 4 == 3 ? origin + 16 : at + 4) - plane.stride;
                plane.predictSubblock(modes.subblocks[i], at, aboveRight);
            }
            residue.addTo(plane, at, firstBlock + i);
        }
    }

    private void deblock(Vp8Plane plane) {
        var deblocker = new Vp8Deblocker(plane, header);
        for (int i = 0; i < filterLevels.length; i++) {
            int level = filterLevels[i];
            if (level != 0) {
                deblocker.filter(i % columns, i / columns, Math.abs(level), level < 0 ? plane.side : 4);
            }
        }
    }

    /** Chroma is interpolated bilinearly: a pixel lies a quarter of the way from one sample to the next. */
    private int[] toArgb(PixelSize size) {
        int[] pixels = new int[size.width() * size.height()];
        for (int y = 0; y < size.height(); y++) {
            int down = towardsNeighbour(y, size.height()) * blueChroma.stride;
            for (int x = 0; x < size.width(); x++) {
                int at = blueChroma.offset(x / 2, y / 2);
                int across = towardsNeighbour(x, size.width());
                int u = interpolate(blueChroma, at, across, down);
                int v = interpolate(redChroma, at, across, down);
                pixels[y * size.width() + x] = argb(luma.get(luma.offset(x, y)), u, v);
            }
        }
        return pixels;
    }

    private static int towardsNeighbour(int position, int length) {
        if (position % 2 == 0) {
            return position == 0 ? 0 : -1;
        }
        return position == length - 1 ? 0 : 1;
    }

    private static int interpolate(Vp8Plane plane, int at, int across, int down) {
        int beside = plane.get(at + across) + plane.get(at + down);
        return (9 * plane.get(at) + 3 * beside + plane.get(at + across + down) + 8) >> 4;
    }

    /** BT.601 with studio range, in 14-bit fixed point. */
    private static int argb(int y, int u, int v) {
        int light = y * 19077 / 256;
        int red = Levels.clamp((light + v * 26149 / 256 - 14234) >> 6);
        int green = Levels.clamp((light - u * 6419 / 256 - v * 13320 / 256 + 8708) >> 6);
        int blue = Levels.clamp((light + u * 33050 / 256 - 17685) >> 6);
        return Levels.ALPHA_MASK | red << 16 | green << 8 | blue;
    }
}
