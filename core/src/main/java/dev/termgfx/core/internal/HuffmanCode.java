package dev.termgfx.core.internal;

import java.util.Arrays;

/** A deflate code for one alphabet, in which every symbol has a code, however rare it is. */
public final class HuffmanCode {
    /** One below deflate's maximum, so that four codes and seven waiting bits fit in a long. */
    private static final int MAX_BITS = 14;

    /** The length in bits of each symbol's code. */
    public final int[] lengths;

    /** Each symbol's code, in the order in which deflate packs it. */
    public final int[] codes;

    /** Makes the code for symbols that occur that often. There are at least two. */
    public HuffmanCode(int[] counts) {
        lengths = codeLengths(counts);
        codes = codes(lengths);
    }

    /** Raises the counts of rare symbols until no code is too long. */
    private static int[] codeLengths(int[] counts) {
        for (int floor = 1; ; floor *= 2) {
            int[] lengths = treeDepths(counts, floor);
            int longest = 0;
            for (int length : lengths) {
                longest = Math.max(longest, length);
            }
            if (longest <= MAX_BITS) {
                return lengths;
            }
        }
    }

    /** Huffman's construction. A node is its weight with its number in the low bits, so that nodes sort as longs. */
    private static int[] treeDepths(int[] counts, int floor) {
        int symbols = counts.length;
        int nodes = 2 * symbols - 1;
        long[] queue = new long[nodes];
        for (int i = 0; i < symbols; i++) {
            queue[i] = (long) Math.max(floor, counts[i]) << 16 | i;
        }
        Arrays.sort(queue, 0, symbols);
        int[] parent = new int[nodes];
        for (int node = symbols, leaf = 0, branch = symbols; node < nodes; node++) {
            long weight = 0;
            for (int child = 0; child < 2; child++) {
                boolean takeLeaf = leaf < symbols && (branch == node || queue[leaf] < queue[branch]);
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
        return Arrays.copyOf(depths, symbols);
    }

    /** The canonical codes, reversed because deflate packs them from their first bit. */
    private static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        int code = 0;
        for (int length = 1; length <= MAX_BITS; length++, code <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(code++) >>> (32 - length);
                }
            }
        }
        return codes;
    }
}
