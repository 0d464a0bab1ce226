package dev.termgfx.conformance;

import dev.termgfx.core.internal.TextCharset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;

/** Reads a file that a person has edited, on any system. */
final class TextFile {
    private static final int MOST_BYTES = 16 << 20;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    static List<String> lines(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException("the file is larger than " + (MOST_BYTES >> 20) + " MiB");
        }
        Charset charset = TextCharset.of(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        int nul = text.indexOf(0);
        if (malformed || nul >= 0) {
            long line = (text.substring(0, nul >= 0 ? nul : text.length()) + "?")
                    .lines()
                    .count();
            throw new IOException("line " + line + " is not " + charset + " text; save the file as UTF-8");
        }
        return text.replace(BYTE_ORDER_MARK, "").lines().toList();
    }
}
