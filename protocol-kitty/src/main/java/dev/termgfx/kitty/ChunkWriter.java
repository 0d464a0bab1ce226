package dev.termgfx.kitty;

import dev.termgfx.core.internal.Base64Writer;
import dev.termgfx.kitty.internal.Action;
import dev.termgfx.kitty.internal.ChunkReader;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** Writes a command as escape codes of at most 4096 base64 characters, with padding only in the last. */
final class ChunkWriter {
    private static final int BLOCK_BYTES = Base64Writer.BLOCK_BYTES;
    private static final byte[] END = {0x1B, '\\'};

    private final ControlData keys;

    ChunkWriter(ControlData keys) {
        this.keys = keys;
    }

    /** Writes a command that has no payload. */
    void write(OutputStream out) throws IOException {
        out.write(start(keys, "\033\\"));
    }

    void write(Content content, OutputStream out) throws IOException {
        Content.Reader reader = content.open();
        byte[] block = new byte[BLOCK_BYTES];
        byte[] encoded = new byte[ChunkReader.MAX_CHUNK_CHARS];
        byte[] middle = betweenChunks("m=1;");
        int count = reader.read(block);
        for (boolean first = true; first || count > 0; first = false) {
            boolean full = count == BLOCK_BYTES;
            int length = Base64.getEncoder().encode(full ? block : Arrays.copyOf(block, count), encoded);
            // A header says whether more follows, so the next block is read before it is written.
            count = full ? reader.read(block) : 0;
            if (first) {
                out.write(start(keys, count > 0 ? ",m=1;" : ";"));
            } else {
                out.write(count > 0 ? middle : betweenChunks("m=0;"));
            }
            out.write(encoded, 0, length);
        }
        out.write(END);
    }

    /** Returns the number of bytes that {@link #write(Content, OutputStream)} gives for that much content. */
    long length(long contentBytes) {
        long laterChunks = Math.max(0, contentBytes - 1) / BLOCK_BYTES;
        return start(keys, laterChunks > 0 ? ",m=1;" : ";").length
                + laterChunks * betweenChunks("m=1;").length
                + Base64Writer.encodedLength(contentBytes)
                + END.length;
    }

    // Later chunks repeat q, since some terminals look only at the last, and must repeat a=f.
    private byte[] betweenChunks(String more) {
        boolean isFrame = keys.action() == Action.TRANSMIT_FRAME;
        ControlData repeated = keys.only(isFrame ? List.of(Key.ACTION, Key.QUIET) : List.of(Key.QUIET));
        return ascii(new StringBuilder("\033\\\033_G")
                .append(repeated)
                .append(repeated.isEmpty() ? "" : ",")
                .append(more));
    }

    private static byte[] start(ControlData keys, String after) {
        return ascii(new StringBuilder("\033_G").append(keys).append(after));
    }

    private static byte[] ascii(StringBuilder text) {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
