package dev.termgfx.core;

/** A stage that takes a stream in pieces, each with its place in the original stream. */
interface ByteSink {
    /** Takes {@code bytes[start, end)}, whose first byte stood at {@code offset}. */
    void accept(byte[] bytes, int start, int end, long offset);

    void finish();
}
