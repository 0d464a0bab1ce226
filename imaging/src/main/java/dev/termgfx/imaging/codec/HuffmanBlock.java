package dev.termgfx.imaging.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes bytes as a deflate block of Huffman-coded literals (RFC 1951, 3.2.7). In filtered photos zlib finds almost no
 * repeats, so leaving the search out costs few bytes and saves most of the time.
 */
final class HuffmanBlock {
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 257;

    /** One below deflate's maximum, so that four codes and seven waiting bits fit in a long. */
    private static final int MAX_CODE_BITS = 14;

    private static final int HEADER_ROOM = 256;

    private final ByteBuffer out;
    private long bits;
    private int bitCount;

    /** Makes room for blocks of up to this many bytes. */
    HuffmanBlock(int capacity) {
        out = ByteBuffer.allocate(2 * capacity + HEADER_ROOM).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Encodes a block that is not the last and that ends on a byte boundary. Returns its length in {@link #array}. */
    int encode(byte[] data, int length) {
        int[] lengths = codeLengths(histogram(data, length));
        int[] codes = codes(lengths);
        out.clear();
        writeHeader(lengths);
        int done = writeLiterals(data, length & ~3, codes, lengths);
        for (int i = done; i < length; i++) {
            put(codes[data[i] & 0xFF], lengths[data[i] & 0xFF]);
        }
        put(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
        put(0, 3); // an empty stored block brings the stream to a byte boundary
        put(0, -bitCount & 7);
        out.putInt(0xFFFF0000);
        return out.position();
    }

    byte[] array() {
        return out.array();
    }

    private static int[] histogram(byte[] data, int length) {
        int[] counts = new int[SYMBOLS];
        // A sample will do, as every symbol gets a code. Seven shares no factor with the bytes of a pixel.
        for (int i = 0; i < length; i += 7) {
            counts[data[i] & 0xFF]++;
        }
        return counts;
    }

    /** Raises the counts of rare symbols until no code is too long. */
    private static int[] codeLengths(int[] counts) {
        for (int floor = 1; ; floor *= 2) {
            int[] lengths = treeDepths(counts, floor);
            int longest = 0;
            for (int length : lengths) {
                longest = Math.max(longest, length);
            }
            if (longest <= MAX_CODE_BITS) {
                return lengths;
            }
        }
    }

    /** Huffman's construction. A node is its weight with its number in the low bits, so that nodes sort as longs. */
    private static int[] treeDepths(int[] counts, int floor) {
        int nodes = 2 * SYMBOLS - 1;
        long[] queue = new long[nodes];
        for (int i = 0; i < SYMBOLS; i++) {
            queue[i] = (long) Math.max(floor, counts[i]) << 16 | i;
        }
        Arrays.sort(queue, 0, SYMBOLS);
        int[] parent = new int[nodes];
        for (int node = SYMBOLS, leaf = 0, branch = SYMBOLS; node < nodes; node++) {
            long weight = 0;
            for (int child = 0; child < 2; child++) {
                boolean takeLeaf = leaf < SYMBOLS && (branch == node || queue[leaf] < queue[branch]);
                long taken = takeLeaf ? queue[leaf++] : queue[branch++];
                parent[(int) (taken & 0xFFFF)] = node;
                weight += taken >> 16;
            }
            queue[node] = weight << 16 | node;
        }
        int[] depths = new int[nodes];
        for (int node = nodes - 2; node >= 0; node--) {
            depths[node] = depths[parent[node]] + 1;
        }
        return Arrays.copyOf(depths, SYMBOLS);
    }

    /** The canonical codes, reversed because deflate packs them from their first bit. */
    private static int[] codes(int[] lengths) {
        int[] codes = new int[SYMBOLS];
        int code = 0;
        for (int length = 1; length <= MAX_CODE_BITS; length++, code <<= 1) {
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(code++) >>> (32 - length);
                }
            }
        }
        return codes;
    }

    /** Each length is written as a plain four-bit code; the three codes for runs, listed first, are not used. */
    private void writeHeader(int[] lengths) {
        put(0b100, 3); // not final, dynamic codes
        put(0, 5 + 5); // 257 literal codes, one distance code
        put(19 - 4, 4);
        for (int i = 0; i < 19; i++) {
            put(i < 3 ? 0 : 4, 3);
        }
        for (int length : lengths) {
            put(Integer.reverse(length) >>> 28, 4);
        }
        put(0, 4);
    }

    private int writeLiterals(byte[] data, int length, int[] codes, int[] lengths) {
        long pending = bits;
        int count = bitCount;
        int at = out.position();
        for (int i = 0; i < length; i += 4) {
            int a = data[i] & 0xFF;
            int b = data[i + 1] & 0xFF;
            int c = data[i + 2] & 0xFF;
            int d = data[i + 3] & 0xFF;
            int firstBits = lengths[a] + lengths[b];
            long four = (codes[a] | codes[b] << lengths[a]) | (long) (codes[c] | codes[d] << lengths[c]) << firstBits;
            pending |= four << count;
            count += firstBits + lengths[c] + lengths[d];
            out.putLong(at, pending);
            at += count >> 3;
            pending >>>= count & ~7;
            count &= 7;
        }
        out.position(at);
        bits = pending;
        bitCount = count;
        return length;
    }

    private void put(int value, int length) {
        bits |= (long) value << bitCount;
        for (bitCount += length; bitCount >= 8; bitCount -= 8) {
            out.put((byte) bits);
            bits >>>= 8;
        }
    }
}
