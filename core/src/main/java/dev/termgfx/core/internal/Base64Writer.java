package dev.termgfx.core.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;

/**
 * Writes base64 through the JDK's encoder, block by block. That encoder takes only whole arrays, so full blocks go
 * through two reused ones and only a short last block allocates.
 */
public final class Base64Writer {
    /** The bytes that become 4096 characters, which is the size of a kitty chunk. */
    public static final int BLOCK_BYTES = 3072;

    private final byte[] block = new byte[BLOCK_BYTES];
    private final byte[] encoded = new byte[BLOCK_BYTES / 3 * 4];

    /** Returns the number of characters that many bytes become, padding included. */
    public static long encodedLength(long bytes) {
        return (bytes + 2) / 3 * 4;
    }

    /** Encodes the range, with padding if its length is no multiple of 3. */
    public void write(byte[] source, int offset, int length, OutputStream out) throws IOException {
        int end = offset + length;
        int at = offset;
        for (; end - at >= BLOCK_BYTES; at += BLOCK_BYTES) {
            System.arraycopy(source, at, block, 0, BLOCK_BYTES);
            out.write(encoded, 0, Base64.getEncoder().encode(block, encoded));
        }
        if (at < end) {
            out.write(encoded, 0, Base64.getEncoder().encode(Arrays.copyOfRange(source, at, end), encoded));
        }
    }
}
