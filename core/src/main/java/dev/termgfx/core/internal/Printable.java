package dev.termgfx.core.internal;

import java.nio.charset.StandardCharsets;

/** Turns text and bytes from elsewhere into text that a terminal only prints. */
public final class Printable {
    private Printable() {}

    /** Spells out every character that could act on a terminal or reorder the line, such as ESC as {@code \e}. */
    public static String text(String text) {
        var safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0x1B) {
                safe.append("\\e");
            } else if (c == '\n') {
                safe.append("\\n");
            } else if (c == '\r') {
                safe.append("\\r");
            } else if (Character.isISOControl(c)) {
                safe.append("\\x").append(Integer.toHexString(0x100 | c), 1, 3);
            } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append("\\u").append(Integer.toHexString(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Like {@link #text}, for UTF-8 bytes, cut off with "..." after {@code maxBytes}. */
    public static String excerpt(byte[] bytes, int offset, int length, int maxBytes) {
        String start = text(new String(bytes, offset, Math.min(length, maxBytes), StandardCharsets.UTF_8));
        return length > maxBytes ? start + "..." : start;
    }

    /** Returns a POSIX shell command that prints exactly these bytes. */
    public static String printf(byte[] bytes) {
        var command = new StringBuilder("printf '");
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i] & 0xFF;
            boolean readsAsOption = i == 0 && b == '-';
            if (b == '%' || b == '\\') {
                command.append((char) b).append((char) b);
            } else if (b < 0x20 || b >= 0x7F || b == '\'' || readsAsOption) {
                command.append('\\').append(Integer.toOctalString(0x200 | b), 1, 4);
            } else {
                command.append((char) b);
            }
        }
        return command.append('\'').toString();
    }
}
