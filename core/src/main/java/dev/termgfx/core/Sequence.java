package dev.termgfx.core;

import dev.termgfx.core.internal.ByteAccumulator;
import io.netty.buffer.ByteBuf;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Bytes for a terminal: any number of escape sequences and text. A sequence owns no buffer that needs releasing.
 *
 * <p>The sequences that termgfx makes are immutable and thread-safe, unless the method that makes one says that it
 * reads from a stream.
 */
public interface Sequence {
    /** Returns a sequence of a copy of the bytes. */
    static Sequence of(byte[] bytes) {
        return new LiteralSequence(bytes.clone());
    }

    /** Returns a sequence of the text in UTF-8. Control characters in it are sent as they are. */
    static Sequence of(String text) {
        return new LiteralSequence(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the parts, one after the other. */
    static Sequence concat(Sequence... parts) {
        return concat(List.of(parts));
    }

    /** Returns the parts, one after the other. */
    static Sequence concat(List<? extends Sequence> parts) {
        return new JoinedSequence(List.copyOf(parts));
    }

    /** Writes the bytes, without flushing or closing the stream. */
    void writeTo(OutputStream out) throws IOException;

    /** Appends the bytes to the buffer, which stays the caller's: its reference count does not change. */
    default void writeTo(ByteBuf out) {
        try {
            writeTo(new ByteBufSink(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the bytes in a new array. */
    default byte[] toBytes() {
        var bytes = new ByteAccumulator();
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.take();
    }
}
