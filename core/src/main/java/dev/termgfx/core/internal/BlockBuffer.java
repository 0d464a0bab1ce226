package dev.termgfx.core.internal;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers a payload whose length is unknown or only claimed. It keeps small blocks, since one array that doubles can fail
 * in a heap that is half empty. Callers check their own limits. Not thread-safe.
 */
public final class BlockBuffer {
    /** Less than the longest array, so that a caller may check after a write. */
    private static final int MAX_SIZE = Integer.MAX_VALUE - (1 << 20);

    /** The claimed size is believed, and set aside, once this share of it has come. So a lie costs little. */
    private static final int TRUSTED_SHARE = 256;

    private static final int BLOCK_BYTES = 1 << 18;

    private final long claimedSize;
    private final List<ByteBuffer> fullBlocks = new ArrayList<>();
    private byte[] block = new byte[0];
    private int used;
    private int size;

    /** Takes the size that the sender claims, which must be within the limits, or 0 for none. */
    public BlockBuffer(long claimedSize) {
        this.claimedSize = Math.min(claimedSize, MAX_SIZE);
    }

    /** Returns the most bytes that a payload in memory may have. */
    public static int maxPayload(Limits limits) {
        return (int) Math.min(limits.get(Limit.PAYLOAD_BYTES), MAX_SIZE);
    }

    public int size() {
        return size;
    }

    public void write(byte[] bytes, int offset, int length) {
        Checks.range("buffer size", (long) size + length, 0, Integer.MAX_VALUE - 8);
        makeRoom(length);
        System.arraycopy(bytes, offset, block, used, length);
        used += length;
        size += length;
    }

    /** Appends the other's content, and may leave it empty. */
    public void takeFrom(BlockBuffer other) {
        if (size == 0 && !other.fullBlocks.isEmpty()) {
            adopt(other.take());
            return;
        }
        for (ByteBuffer full : other.fullBlocks) {
            write(full.array(), full.arrayOffset(), full.limit());
        }
        write(other.block, 0, other.used);
    }

    private void adopt(byte[] bytes) {
        fullBlocks.clear();
        block = bytes;
        used = bytes.length;
        size = bytes.length;
    }

    private void makeRoom(int more) {
        if (more <= block.length - used) {
            return;
        }
        long needed = (long) size + more;
        if (needed <= claimedSize && needed * TRUSTED_SHARE >= claimedSize) {
            join((int) claimedSize);
        } else {
            if (used > 0) {
                fullBlocks.add(ByteBuffer.wrap(block, 0, used));
            }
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

    /** Hands over the content, and starts afresh. */
    public byte[] take() {
        if (used != size || size != block.length) {
            join(size);
        }
        byte[] content = block;
        release();
        return content;
    }

    /** Forgets the content, and keeps one block for the next. */
    public void clear() {
        fullBlocks.clear();
        used = 0;
        size = 0;
    }

    /** Forgets the content and gives up the storage. */
    public void release() {
        adopt(new byte[0]);
    }
}
