package dev.termgfx.core;

import io.netty.buffer.ByteBuf;
import java.io.OutputStream;

/** A stream into a buffer. Netty's own would be loaded with {@link Sequence}, also by programs that never use it. */
final class ByteBufSink extends OutputStream {
    private final ByteBuf buffer;

    ByteBufSink(ByteBuf buffer) {
        this.buffer = buffer;
    }

    @Override
    public void write(int value) {
        buffer.writeByte(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        buffer.writeBytes(bytes, offset, length);
    }
}
