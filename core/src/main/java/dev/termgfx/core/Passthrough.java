package dev.termgfx.core;

import dev.termgfx.core.internal.ByteAccumulator;

/** A multiplexer's way of handing an escape sequence to the terminal outside it. Immutable and thread-safe. */
public enum Passthrough {
    /**
     * {@code ESC P tmux; ... ESC \} with every ESC inside doubled. It needs tmux's {@code allow-passthrough} option,
     * and tmux drops a wrapper of more than 1 MiB.
     */
    TMUX,

    /**
     * GNU screen's {@code ESC P ... ESC \}, in packets that fit screen's string buffer. A terminator inside is split
     * between two packets, so that it ends neither.
     */
    SCREEN;

    /**
     * Wraps each escape sequence on its own, so that a chunked transfer stays under a multiplexer's size limit. Text
     * and C0 controls between them stay outside, for the multiplexer itself. For nested multiplexers, wrap for the one
     * nearest the terminal first.
     */
    public Sequence wrap(Sequence sequence) {
        return new WrappedSequence(this, sequence);
    }

    /**
     * Returns a whole stream with the wrappers of both kinds taken off, however they are nested. To read a stream in
     * pieces, or to learn of faults in the wrappers, use {@link EscapeParser.Builder#unwrapPassthrough()}.
     */
    public static byte[] unwrap(byte[] wrapped) {
        var plain = new ByteAccumulator(wrapped.length);
        ByteSink collector = new ByteSink() {
            @Override
            public void accept(byte[] bytes, int start, int end, long offset) {
                plain.write(bytes, start, end - start);
            }

            @Override
            public void finish() {}
        };
        var unwrapper = new Unwrapper(collector, new EscapeListener() {});
        unwrapper.accept(wrapped, 0, wrapped.length, 0);
        unwrapper.finish();
        return plain.take();
    }
}
