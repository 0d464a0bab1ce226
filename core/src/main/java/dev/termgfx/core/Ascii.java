package dev.termgfx.core;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The control bytes that shape escape sequences, and fast searches for them. */
final class Ascii {
    static final int BEL = 0x07;
    static final int CAN = 0x18;
    static final int SUB = 0x1A;
    static final int ESC = 0x1B;
    static final int DEL = 0x7F;

    /** Short runs are searched a byte at a time, so a program that reads only replies never sets up a VarHandle. */
    private static final int SHORT_RUN = 64;

    private Ascii() {}

    /** Returns whether {@code ESC b} opens a string: DCS, SOS, OSC, PM or APC. */
    static boolean opensString(int b) {
        return b == 'P' || b == 'X' || b == ']' || b == '^' || b == '_';
    }

    /** Returns the index of the first byte outside 0x20 to 0x7E, or {@code end}. */
    static int skipPrintable(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && bytes[at] >= ' ' && bytes[at] != DEL) {
            at++;
        }
        return at;
    }

    /** Returns the index of the first byte outside 0x20 to 0x7F, or {@code end}. Made for long runs. */
    static int skipPayload(byte[] bytes, int start, int end) {
        int at = skipBytes(bytes, start, Math.min(end, start + SHORT_RUN));
        return at - start == SHORT_RUN ? skipBytes(bytes, Words.skip(bytes, at, end), end) : at;
    }

    private static int skipBytes(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && bytes[at] >= ' ') {
            at++;
        }
        return at;
    }

    private static final class Words {
        private static final VarHandle LONGS =
                MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
        private static final long SPACES = 0x2020202020202020L;
        private static final long HIGH_BITS = 0x8080808080808080L;
        private static final int STRIDE = 32;

        static int skip(byte[] bytes, int start, int end) {
            int at = start;
            for (; at <= end - STRIDE; at += STRIDE) {
                long marks = marks(bytes, at) | marks(bytes, at + 8) | marks(bytes, at + 16) | marks(bytes, at + 24);
                if ((marks & HIGH_BITS) != 0) {
                    break;
                }
            }
            return at;
        }

        /** Some high bit is set if a byte has its own set, or is so small that subtracting a space borrows. */
        private static long marks(byte[] bytes, int at) {
            long word = (long) LONGS.get(bytes, at);
            return word | (word - SPACES);
        }
    }
}
