package dev.termgfx.core.internal;

import java.util.Arrays;
import java.util.Base64;

/**
 * Decodes base64 that arrives in pieces. It is lenient, as terminals are: padding may be missing or stand in the
 * middle, and line breaks are passed over. Clean blocks go through the JDK's decoder without allocating.
 */
public final class Base64Reader {
    private static final int BLOCK_CHARS = 4096;
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final byte[] VALUES = values();

    /** Takes the decoded bytes, which are valid only during the call. */
    public interface Output {
        void write(byte[] bytes, int offset, int length);
    }

    private final Output out;
    private final byte[] block = new byte[BLOCK_CHARS];
    private final byte[] decoded = new byte[BLOCK_CHARS / 4 * 3];
    private int buffered;
    private int group;
    private int groupLength;
    private boolean malformed;
    private boolean afterPadding;
    private boolean innerPadding;

    /** The output lags the input by less than one block until {@link #finish()}. */
    public Base64Reader(Output out) {
        this.out = out;
    }

    private static byte[] values() {
        byte[] values = new byte[256];
        Arrays.fill(values, (byte) -1);
        for (int i = 0; i < ALPHABET.length(); i++) {
            values[ALPHABET.charAt(i)] = (byte) i;
        }
        return values;
    }

    public void feed(byte[] text, int offset, int length) {
        int end = offset + length;
        for (int at = offset; at < end; ) {
            int count = Math.min(end - at, BLOCK_CHARS - buffered);
            System.arraycopy(text, at, block, buffered, count);
            at += count;
            buffered += count;
            if (buffered == BLOCK_CHARS) {
                drain();
            }
        }
    }

    /** Decodes what is left, and returns whether all the text since the last {@link #reset()} was base64. */
    public boolean finish() {
        drain();
        endGroup();
        return !malformed;
    }

    /** Returns whether more data followed padding. Known only after {@link #finish()}. */
    public boolean hadInnerPadding() {
        return innerPadding;
    }

    /** Starts a new text. The output is left alone. */
    public void reset() {
        buffered = 0;
        groupLength = 0;
        malformed = false;
        afterPadding = false;
        innerPadding = false;
    }

    private void drain() {
        if (!decodedAsBlock()) {
            for (int i = 0; i < buffered; i++) {
                accept(block[i] & 0xFF);
            }
        }
        buffered = 0;
    }

    private boolean decodedAsBlock() {
        if (buffered < BLOCK_CHARS || groupLength != 0 || afterPadding || block[BLOCK_CHARS - 1] == '=') {
            return false;
        }
        try {
            out.write(decoded, 0, Base64.getDecoder().decode(block, decoded));
            return true;
        } catch (IllegalArgumentException notPlainBase64) {
            return false;
        }
    }

    private void accept(int character) {
        int value = VALUES[character];
        if (value >= 0) {
            innerPadding |= afterPadding;
            afterPadding = false;
            group = (group << 6) | value;
            if (++groupLength == 4) {
                endGroup();
            }
        } else if (character == '=') {
            endGroup();
            afterPadding = true;
        } else if (character != '\n' && character != '\r') {
            malformed = true;
        }
    }

    private void endGroup() {
        // One character holds six bits, which is less than a byte.
        malformed |= groupLength == 1;
        int count = 0;
        for (int bits = groupLength * 6; bits >= 8; bits -= 8) {
            decoded[count++] = (byte) (group >> (bits - 8));
        }
        out.write(decoded, 0, count);
        groupLength = 0;
    }
}
