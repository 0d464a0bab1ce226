package dev.termgfx.core;

import java.util.function.BiConsumer;

/** Receives the body of one OSC, DCS or APC string in pieces, then its end. It need not be thread-safe. */
public interface StringHandler {
    /** Drops the string. */
    StringHandler IGNORE = new StringHandler() {
        @Override
        public void data(byte[] bytes, int offset, int length) {}

        @Override
        public void end(StringEnd end) {}
    };

    /**
     * Returns a handler for one short string, which it passes on whole. Of a longer one it passes on the first {@code
     * maxBytes}, with {@link StringEnd#TOO_LONG}.
     */
    static StringHandler collecting(int maxBytes, BiConsumer<byte[], StringEnd> receiver) {
        return new CollectingHandler(maxBytes, receiver);
    }

    /** Takes the next piece, which is never empty. The array is only lent. */
    void data(byte[] bytes, int offset, int length);

    /** Learns how the string ended. It is called exactly once. */
    void end(StringEnd end);
}
