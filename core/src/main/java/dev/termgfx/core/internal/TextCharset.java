package dev.termgfx.core.internal;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Tells how an editor or a shell saved one of the user's text files. */
public final class TextCharset {
    private TextCharset() {}

    /** The files start with ASCII, so without a byte-order mark the zeros give it away. A mark may stay in the text. */
    public static Charset of(byte[] bytes) {
        int start = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        if (bytes.length >= 4 && (start >>> 16 == 0 || (start & 0xFFFF) == 0)) {
            return Charset.forName(start >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (bytes.length >= 2 && (start >>> 16 == 0xFFFE || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return start >>> 16 == 0xFEFF || start >>> 24 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
