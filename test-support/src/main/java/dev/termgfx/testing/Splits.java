package dev.termgfx.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Cuts a stream into pieces, to show that a parser does not care where. */
public final class Splits {
    private Splits() {}

    /** Returns the bytes in pieces, from single bytes to long runs. The same seed gives the same cuts. */
    public static List<byte[]> random(byte[] bytes, long seed) {
        var random = new Random(seed);
        int longest = 1 << random.nextInt(14);
        List<byte[]> pieces = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int end = Math.min(bytes.length, at + 1 + random.nextInt(longest));
            pieces.add(Arrays.copyOfRange(bytes, at, end));
            at = end;
        }
        return pieces;
    }
}
