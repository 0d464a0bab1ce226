package dev.termgfx.core;

import java.io.IOException;
import java.io.OutputStream;

/** A stream into a terminal. */
final class TerminalSink extends OutputStream {
    static final int BUFFER_BYTES = 32 * 1024;

    private final Terminal terminal;

    TerminalSink(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void write(int value) throws IOException {
        terminal.write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        terminal.write(bytes, offset, length);
    }
}
