package dev.termgfx.kitty.internal;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.internal.ByteAccumulator;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The payload of one command, gathered from its chunks within {@link Limit#PAYLOAD_BYTES}. Not thread-safe. */
public final class Transfer {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** The declared size is believed, and set aside, once this share of it has come. So a lie costs little. */
    private static final int TRUSTED_SHARE = 256;

    /** Data of unknown length is kept in small blocks: one array that doubles can fail in a heap that is half empty. */
    private static final int BLOCK_BYTES = 1 << 18;

    private final ControlData keys;
    private final long offset;
    private final Limits limits;
    private final long maxBytes;
    private final long expectedBytes;
    private final List<ByteBuffer> fullBlocks = new ArrayList<>();
    private byte[] block = new byte[0];
    private int used;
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
            block = piece.take();
            used = block.length;
        } else {
            makeRoom(piece.size());
            System.arraycopy(piece.array(), 0, block, used, piece.size());
            used += piece.size();
        }
        size = (int) needed;
    }

    private void makeRoom(int more) {
        if (more <= block.length - used) {
            return;
        }
        long needed = (long) size + more;
        if (needed <= expectedBytes && needed * TRUSTED_SHARE >= expectedBytes) {
            join((int) Math.min(maxBytes, expectedBytes));
        } else {
            fullBlocks.add(ByteBuffer.wrap(block, 0, used));
            block = new byte[Math.max(more, Math.min(size, BLOCK_BYTES))];
            used = 0;
        }
    }

    private void join(int capacity) {
        byte[] whole = new byte[capacity];
        ByteBuffer writer = ByteBuffer.wrap(whole);
        fullBlocks.forEach(writer::put);
        writer.put(block, 0, used);
        fullBlocks.clear();
        block = whole;
        used = size;
    }

    /** Hands over the payload. */
    public byte[] take() {
        if (used != size || size != block.length) {
            join(size);
        }
        byte[] payload = block;
        block = new byte[0];
        used = 0;
        size = 0;
        return payload;
    }
}
