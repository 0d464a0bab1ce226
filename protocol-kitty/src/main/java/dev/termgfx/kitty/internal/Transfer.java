package dev.termgfx.kitty.internal;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.internal.ByteAccumulator;
import java.util.Arrays;

/** The payload of one command, gathered from its chunks within {@link Limit#PAYLOAD_BYTES}. Not thread-safe. */
public final class Transfer {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** The declared size is believed, and set aside, once this share of it has come. So a lie costs little. */
    private static final int TRUSTED_SHARE = 256;

    private final ControlData keys;
    private final long offset;
    private final Limits limits;
    private final long maxBytes;
    private final long expectedBytes;
    private byte[] bytes = new byte[0];
    private int size;

    public Transfer(Chunk first, Limits limits) {
        this.keys = first.keys();
        this.offset = first.offset();
        this.limits = limits;
        this.maxBytes = maxBytes(limits);
        this.expectedBytes = keys.has(Key.COMPRESSION) ? 0 : DataKeys.rawBytes(keys);
    }

    static long maxBytes(Limits limits) {
        return Math.min(limits.get(Limit.PAYLOAD_BYTES), LARGEST_ARRAY);
    }

    /** Returns the keys of the first chunk. */
    public ControlData keys() {
        return keys;
    }

    /** Returns where the first chunk starts in the stream. */
    public long offset() {
        return offset;
    }

    public int size() {
        return size;
    }

    public void append(Chunk chunk) throws MalformedException {
        ByteAccumulator piece = chunk.payload();
        long needed = (long) size + piece.size();
        if (needed > maxBytes) {
            throw new MalformedException(limits.refusal(Limit.PAYLOAD_BYTES, needed));
        }
        if (size == 0 && !chunk.hasMore()) {
            bytes = piece.take();
        } else {
            if (needed > bytes.length) {
                bytes = Arrays.copyOf(bytes, capacityFor(needed));
            }
            System.arraycopy(piece.array(), 0, bytes, size, piece.size());
        }
        size = (int) needed;
    }

    private int capacityFor(long needed) {
        boolean believed = needed <= expectedBytes && needed * TRUSTED_SHARE >= expectedBytes;
        return (int) Math.min(maxBytes, believed ? expectedBytes : Math.max(needed, 2L * bytes.length));
    }

    /** Hands over the payload. */
    public byte[] take() {
        byte[] payload = size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
        bytes = new byte[0];
        size = 0;
        return payload;
    }
}
