package dev.termgfx.display.backend;

import dev.termgfx.core.Sequence;
import java.io.IOException;
import java.io.OutputStream;

/** Bytes that draw a whole tile. */
final class PaintedEncoding implements Encoding, Sequence {
    private final byte[] bytes;

    PaintedEncoding(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public long sizeInBytes() {
        return bytes.length;
    }

    @Override
    public Sequence draw(Part part) {
        return this;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }
}
