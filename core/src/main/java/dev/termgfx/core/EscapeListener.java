package dev.termgfx.core;

/**
 * Receives the syntax that an {@link EscapeParser} finds, on the thread that feeds it. Every method does nothing by
 * default. It need not be thread-safe.
 */
public interface EscapeListener {
    /** Takes a run of printable ASCII. The array is only lent. By default each byte goes to {@link #codePoint}. */
    default void ascii(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            codePoint(bytes[offset + i]);
        }
    }

    /** Takes one character of text. Malformed UTF-8 arrives as U+FFFD, after a fault. */
    default void codePoint(int codePoint) {}

    /** Takes a C0 control other than ESC. An 8-bit control arrives as the escape sequence that it stands for. */
    default void control(int code) {}

    /** Takes {@code ESC intermediates final}. */
    default void escape(String intermediates, char finalByte) {}

    /** Takes a control sequence, {@code ESC [ ...}. */
    default void csi(ControlSequence sequence) {}

    /** Returns the handler for the body of the {@code ESC ]} string that starts at that offset. */
    default StringHandler osc(long offset) {
        return StringHandler.IGNORE;
    }

    /** Returns the handler for the body of the {@code ESC _} string that starts at that offset. */
    default StringHandler apc(long offset) {
        return StringHandler.IGNORE;
    }

    /** Returns the handler for what follows the header of an {@code ESC P} string. */
    default StringHandler dcs(ControlSequence header) {
        return StringHandler.IGNORE;
    }

    /** Takes a fault in the syntax. */
    default void fault(Fault fault) {}

    /** Learns that the stream has ended, so that whatever is unfinished will stay so. */
    default void endOfInput() {}
}
