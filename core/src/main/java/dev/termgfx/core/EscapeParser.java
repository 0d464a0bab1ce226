package dev.termgfx.core;

import io.netty.buffer.ByteBuf;
import java.util.Objects;

/**
 * Splits a terminal's byte stream into text, controls and escape sequences. It knows syntax and nothing else: a
 * protocol's parser is its {@link EscapeListener}.
 *
 * <p>Input may be split at any byte. Malformed input never makes it throw: it reports a {@link Fault} and goes on. It
 * keeps no string, so its memory is constant. Not thread-safe.
 */
public final class EscapeParser {
    private static final int COPY_BYTES = 16 * 1024;

    private final StateMachine machine;
    private final ByteSink input;
    private byte[] copy = new byte[0];
    private long offset;

    /** Makes a parser for UTF-8 text and 7-bit controls, with the default limits. */
    public EscapeParser(EscapeListener listener) {
        this(builder(), listener);
    }

    private EscapeParser(Builder options, EscapeListener listener) {
        machine = new StateMachine(listener, options.eightBitControls, options.limits);
        input = options.unwrapPassthrough ? new Unwrapper(machine, listener) : machine;
    }

    /** Returns a builder for a parser with options. */
    public static Builder builder() {
        return new Builder();
    }

    /** Parses the next bytes of the stream. */
    public void feed(byte[] bytes) {
        feed(bytes, 0, bytes.length);
    }

    /** Parses the next bytes of the stream. */
    public void feed(byte[] bytes, int start, int length) {
        Objects.checkFromIndexSize(start, length, bytes.length);
        long first = offset;
        offset += length;
        input.accept(bytes, start, start + length, first);
    }

    /** Parses and consumes the readable bytes. The buffer stays the caller's: its reference count does not change. */
    public void feed(ByteBuf buffer) {
        if (buffer.hasArray()) {
            int start = buffer.arrayOffset() + buffer.readerIndex();
            int length = buffer.readableBytes();
            buffer.skipBytes(length);
            feed(buffer.array(), start, length);
            return;
        }
        if (copy.length == 0) {
            copy = new byte[COPY_BYTES];
        }
        while (buffer.isReadable()) {
            int length = Math.min(copy.length, buffer.readableBytes());
            buffer.readBytes(copy, 0, length);
            feed(copy, 0, length);
        }
    }

    /** Ends the stream, reporting whatever is unfinished. Bytes fed later start afresh, and offsets go on counting. */
    public void finish() {
        input.finish();
    }

    /** Returns, during a call to the listener, where the text, control or sequence being reported starts. */
    public long sequenceOffset() {
        return machine.sequenceOffset();
    }

    /** The options of an {@link EscapeParser}. Not thread-safe. */
    public static final class Builder {
        private boolean eightBitControls;
        private boolean unwrapPassthrough;
        private Limits limits = Limits.defaults();

        private Builder() {}

        /** Reads a byte from 0x80 to 0x9F as a C1 control, unless it continues a UTF-8 character. */
        public Builder eightBitControls() {
            eightBitControls = true;
            return this;
        }

        /** Parses what tmux and GNU screen wrappers carry in their place. Offsets still count the wrapped stream. */
        public Builder unwrapPassthrough() {
            unwrapPassthrough = true;
            return this;
        }

        /** Sets the limits, of which the parser uses {@link Limit#STRING_BYTES}. */
        public Builder limits(Limits limits) {
            this.limits = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Returns a parser that reports to the listener. */
        public EscapeParser build(EscapeListener listener) {
            return new EscapeParser(this, listener);
        }
    }
}
