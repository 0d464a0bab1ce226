package dev.termgfx.core.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes one deflate block with its own Huffman codes (RFC 1951, 3.2.7). It is not the last, and ends on a byte. */
public final class DeflateBlock {
    public static final int END_OF_BLOCK = 256;

    private static final int HEADER_ROOM = 256;
    private static final int[] NO_DISTANCES = {0};

    private final ByteBuffer out;
    private long pending;
    private int pendingBits;
    private int size;

    /** Makes room for blocks that stand for up to this many bytes. */
    public DeflateBlock(int capacity) {
        out = ByteBuffer.allocate(2 * capacity + HEADER_ROOM).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Starts a block that has only literals. */
    public void begin(HuffmanCode literals) {
        writeHeader(literals.lengths, NO_DISTANCES);
    }

    public void begin(HuffmanCode literalsAndLengths, HuffmanCode distances) {
        writeHeader(literalsAndLengths.lengths, distances.lengths);
    }

    /** Each length is written as a plain four-bit code; the three codes for runs, listed first, are not used. */
    private void writeHeader(int[] literalLengths, int[] distanceLengths) {
        size = 0;
        put(0b100, 3); // not final, dynamic codes
        put(literalLengths.length - (END_OF_BLOCK + 1), 5);
        put(distanceLengths.length - 1, 5);
        put(19 - 4, 4);
        for (int i = 0; i < 19; i++) {
            put(i < 3 ? 0 : 4, 3);
        }
        for (int[] lengths : new int[][] {literalLengths, distanceLengths}) {
            for (int length : lengths) {
                put(Integer.reverse(length) >>> 28, 4);
            }
        }
    }

    /** Appends up to 56 bits. */
    public void put(long bits, int count) {
        long all = pending | bits << pendingBits;
        int total = pendingBits + count;
        out.putLong(size, all);
        size += total >> 3;
        pending = all >>> (total & ~7);
        pendingBits = total & 7;
    }

    /** Ends the block, and returns its length in {@link #array}. */
    public int end(HuffmanCode literals) {
        put(literals.codes[END_OF_BLOCK], literals.lengths[END_OF_BLOCK]);
        put(0, 3); // an empty stored block brings the stream to a byte boundary
        put(0, -pendingBits & 7);
        put(0xFFFF_0000L, 32);
        return size;
    }

    public byte[] array() {
        return out.array();
    }
}
