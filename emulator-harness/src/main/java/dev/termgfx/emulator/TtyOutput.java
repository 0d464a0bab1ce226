package dev.termgfx.emulator;

import dev.termgfx.core.internal.ByteAccumulator;
import java.io.OutputStream;

/** What a tty does to output by default (ONLCR): a line feed gets a carriage return before it. */
final class TtyOutput extends OutputStream {
    private final Emulator emulator;

    TtyOutput(Emulator emulator) {
        this.emulator = emulator;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        var translated = new ByteAccumulator(length);
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] == '\n') {
                translated.write('\r');
            }
            translated.write(bytes[at]);
        }
        emulator.write(translated.array(), 0, translated.size());
    }
}
