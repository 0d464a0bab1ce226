package dev.termgfx.core;

/**
 * Receives what a protocol's parser finds, on the thread that feeds it. It need not be thread-safe.
 *
 * @param <T> the commands or replies of that protocol
 */
public interface ParseListener<T> {
    /** Takes one complete value, whose first byte stood at {@code offset} in the stream. */
    void parsed(T value, long offset);

    /** Takes one fault. The parser goes on with the next sequence. */
    void fault(Fault fault);
}
