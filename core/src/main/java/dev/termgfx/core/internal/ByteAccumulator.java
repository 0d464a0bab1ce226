package dev.termgfx.core.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing byte array that lends out its storage and takes no lock. Callers check their own limits. */
public final class ByteAccumulator extends OutputStream {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private byte[] bytes;
    private int size;

    public ByteAccumulator() {
        this(64);
    }

    public ByteAccumulator(int capacity) {
        bytes = new byte[capacity];
    }

    @Override
    public void write(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    @Override
    public void write(byte[] source) {
        write(source, 0, source.length);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    /** Makes room for that many more bytes. */
    private void reserve(int more) {
        if (more > bytes.length - size) {
            long needed = Checks.range("buffer size", (long) size + more, 0, MAX_LENGTH);
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_LENGTH, Math.max(needed, 2L * bytes.length)));
        }
    }

    public int size() {
        return size;
    }

    /** Returns the storage; the first {@link #size()} bytes are the content. */
    public byte[] array() {
        return bytes;
    }

    /** Forgets the content and keeps the storage. */
    public void clear() {
        size = 0;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Returns the content, with no copy when it fills the storage, and starts afresh. */
    public byte[] take() {
        byte[] content = size == bytes.length ? bytes : toBytes();
        bytes = new byte[0];
        size = 0;
        return content;
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }
}
