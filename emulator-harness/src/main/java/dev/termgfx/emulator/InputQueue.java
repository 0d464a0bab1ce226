package dev.termgfx.emulator;

import dev.termgfx.core.internal.ByteAccumulator;
import java.util.ArrayDeque;

/** The replies and keys that the program has not read yet, each with the time at which it arrives. */
final class InputQueue {
    static final int CAPACITY_BYTES = 4 << 20;
    static final long NEVER = Long.MAX_VALUE;

    /** What a batch counts for against the capacity, beside its bytes. */
    private static final int BATCH_BYTES = 128;

    private static final class Batch {
        final long arrival;
        final ByteAccumulator bytes = new ByteAccumulator();
        int taken;

        Batch(long arrival) {
            this.arrival = arrival;
        }
    }

    private final ReplyChannel channel;
    private final ArrayDeque<Batch> batches = new ArrayDeque<>();
    private long held;
    private long nextPiece;

    InputQueue(ReplyChannel channel) {
        this.channel = channel;
    }

    /** Returns false if there is no room. */
    boolean add(byte[] bytes, long now) {
        if (channel.isSilent() || bytes.length == 0) {
            return true;
        }
        if (held + bytes.length > CAPACITY_BYTES) {
            return false;
        }
        long arrival = now + channel.delayNanos;
        if (batches.isEmpty() || batches.getLast().arrival != arrival) {
            batches.addLast(new Batch(arrival));
            held += BATCH_BYTES;
        }
        batches.getLast().bytes.write(bytes);
        held += bytes.length;
        return true;
    }

    /** Returns when the next byte can be read. */
    long nextArrival() {
        return batches.isEmpty() ? NEVER : Math.max(batches.getFirst().arrival, nextPiece);
    }

    /** Takes one piece of what has arrived. */
    int take(byte[] buffer, long now) {
        int wanted = Math.min(buffer.length, channel.pieceBytes);
        int count = 0;
        while (count < wanted && nextArrival() <= now) {
            Batch batch = batches.getFirst();
            int length = Math.min(wanted - count, batch.bytes.size() - batch.taken);
            System.arraycopy(batch.bytes.array(), batch.taken, buffer, count, length);
            count += length;
            batch.taken += length;
            if (batch.taken == batch.bytes.size()) {
                held -= batches.removeFirst().bytes.size() + BATCH_BYTES;
            }
        }
        nextPiece = now + channel.gapNanos;
        return count;
    }

    /** Takes everything, arrived or not. */
    byte[] takeAll() {
        var all = new ByteAccumulator();
        for (Batch batch : batches) {
            all.write(batch.bytes.array(), batch.taken, batch.bytes.size() - batch.taken);
        }
        batches.clear();
        held = 0;
        return all.take();
    }
}
