package dev.termgfx.core;

import static dev.termgfx.core.Ascii.ESC;

import java.io.IOException;
import java.io.OutputStream;

/** A sequence that is wrapped for a multiplexer as it is written. */
record WrappedSequence(Passthrough kind, Sequence inner) implements Sequence {
    /** Screen 4.0 buffers 256 bytes of a string, and later versions 768. */
    static final int SCREEN_PACKET_BYTES = 252;

    private static final byte[] TMUX_START = {ESC, 'P', 't', 'm', 'u', 'x', ';'};
    private static final byte[] SCREEN_START = {ESC, 'P'};
    private static final byte[] END = {ESC, '\\'};

    @Override
    public void writeTo(OutputStream out) throws IOException {
        var wrapper = new Wrapper(kind == Passthrough.TMUX, out);
        inner.writeTo(wrapper);
        wrapper.closePacket();
    }

    private static final class Wrapper extends OutputStream {
        private final SequenceBounds bounds = new SequenceBounds();
        private final boolean tmux;
        private final OutputStream out;
        private boolean packetOpen;
        private int room;
        private boolean afterEscape;

        Wrapper(boolean tmux, OutputStream out) {
            this.tmux = tmux;
            this.out = out;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int end = offset + length;
            int at = offset;
            while (at < end) {
                int runEnd = bounds.skip(bytes, at, end);
                if (bounds.isInside()) {
                    writeRun(bytes, at, runEnd);
                } else {
                    out.write(bytes, at, runEnd - at);
                }
                if (runEnd < end) {
                    write(bytes[runEnd]);
                }
                at = runEnd + 1;
            }
        }

        private void writeRun(byte[] bytes, int start, int end) throws IOException {
            for (int at = start; at < end; ) {
                makeRoom();
                int count = tmux ? end - at : Math.min(room, end - at);
                out.write(bytes, at, count);
                room -= count;
                at += count;
                afterEscape = false;
            }
        }

        @Override
        public void write(int value) throws IOException {
            int b = value & 0xFF;
            if (b != ESC && !bounds.isInside()) {
                out.write(b);
                return;
            }
            if (!tmux && afterEscape && b == '\\') {
                closePacket();
            }
            makeRoom();
            out.write(b);
            room--;
            afterEscape = b == ESC;
            if (tmux && afterEscape) {
                out.write(ESC);
            }
            bounds.step(b);
            if (!bounds.isInside()) {
                closePacket();
            }
        }

        private void makeRoom() throws IOException {
            if (!tmux && room == 0) {
                closePacket();
            }
            if (!packetOpen) {
                out.write(tmux ? TMUX_START : SCREEN_START);
                packetOpen = true;
                room = SCREEN_PACKET_BYTES;
            }
        }

        void closePacket() throws IOException {
            if (packetOpen) {
                out.write(END);
                packetOpen = false;
            }
        }
    }
}
