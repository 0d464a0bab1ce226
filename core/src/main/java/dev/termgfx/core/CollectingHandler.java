package dev.termgfx.core;

import dev.termgfx.core.internal.ByteAccumulator;
import dev.termgfx.core.internal.Checks;
import java.util.function.BiConsumer;

/** Gathers a short string. */
final class CollectingHandler implements StringHandler {
    private final ByteAccumulator body = new ByteAccumulator();
    private final int maxBytes;
    private final BiConsumer<byte[], StringEnd> receiver;
    private boolean tooLong;

    CollectingHandler(int maxBytes, BiConsumer<byte[], StringEnd> receiver) {
        this.maxBytes = Checks.notNegative("maxBytes", maxBytes);
        this.receiver = receiver;
    }

    @Override
    public void data(byte[] bytes, int offset, int length) {
        int room = maxBytes - body.size();
        tooLong |= length > room;
        body.write(bytes, offset, Math.min(length, room));
    }

    @Override
    public void end(StringEnd end) {
        receiver.accept(body.take(), tooLong ? StringEnd.TOO_LONG : end);
    }
}
