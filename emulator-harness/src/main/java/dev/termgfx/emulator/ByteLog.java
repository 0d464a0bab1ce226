package dev.termgfx.emulator;

import dev.termgfx.core.internal.ByteAccumulator;

/** The start of a stream. The start is what is kept because only that can be replayed. */
final class ByteLog {
    private final ByteAccumulator bytes = new ByteAccumulator(0);
    private final int capacity;

    ByteLog(int capacity) {
        this.capacity = capacity;
    }

    void add(byte[] more, int offset, int length) {
        bytes.write(more, offset, Math.min(length, capacity - bytes.size()));
    }

    byte[] toBytes() {
        return bytes.toBytes();
    }
}
