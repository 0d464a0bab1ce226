package dev.termgfx.core;

import dev.termgfx.core.internal.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fixed bytes. */
final class LiteralSequence implements Sequence {
    private final byte[] bytes;

    LiteralSequence(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LiteralSequence that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return Printable.excerpt(bytes, 0, bytes.length, 200);
    }
}
