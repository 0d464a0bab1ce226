package dev.termgfx.display.art;

import dev.termgfx.core.CellColor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes cells as UTF-8, with an SGR sequence only where a colour changes. */
final class AnsiText {
    private static final int FOREGROUND = 30;
    private static final int BACKGROUND = 40;
    private static final int BRIGHT = 60;
    private static final int USUAL_CELL_BYTES = 42;

    private byte[] bytes;
    private int length;
    private CellColor foreground = CellColor.DEFAULT;
    private CellColor background = CellColor.DEFAULT;

    AnsiText(int columns) {
        bytes = new byte[(columns + 1) * USUAL_CELL_BYTES];
    }

    void appendRow(StyledCell[] cells, int from, int count) {
        for (int i = from; i < from + count; i++) {
            StyledCell cell = cells[i];
            select(cell.isSpace() ? foreground : cell.foreground(), cell.background());
            append(cell.text().getBytes(StandardCharsets.UTF_8));
        }
        select(CellColor.DEFAULT, CellColor.DEFAULT);
    }

    void appendAscii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[length++] = (byte) text.charAt(i);
        }
    }

    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    private void select(CellColor newForeground, CellColor newBackground) {
        boolean foregroundChanges = !newForeground.equals(foreground);
        boolean backgroundChanges = !newBackground.equals(background);
        if (!foregroundChanges && !backgroundChanges) {
            return;
        }
        reserve(USUAL_CELL_BYTES);
        bytes[length++] = 0x1B;
        bytes[length++] = '[';
        if (foregroundChanges) {
            appendColor(FOREGROUND, newForeground);
        }
        if (backgroundChanges) {
            appendColor(BACKGROUND, newBackground);
        }
        bytes[length - 1] = 'm';
        foreground = newForeground;
        background = newBackground;
    }

    private void appendColor(int base, CellColor color) {
        if (color instanceof CellColor.Rgb direct) {
            appendParameter(base + 8);
            appendParameter(2);
            appendParameter(direct.rgb() >> 16);
            appendParameter((direct.rgb() >> 8) & 0xFF);
            appendParameter(direct.rgb() & 0xFF);
        } else if (color instanceof CellColor.Indexed indexed) {
            appendIndex(base, indexed.index());
        } else {
            appendParameter(base + 9);
        }
    }

    /** The first 16 entries take the short forms, which a 16-colour terminal needs. */
    private void appendIndex(int base, int index) {
        if (index < 8) {
            appendParameter(base + index);
        } else if (index < 16) {
            appendParameter(base + BRIGHT + index - 8);
        } else {
            appendParameter(base + 8);
            appendParameter(5);
            appendParameter(index);
        }
    }

    private void appendParameter(int value) {
        if (value >= 100) {
            bytes[length++] = (byte) ('0' + value / 100);
        }
        if (value >= 10) {
            bytes[length++] = (byte) ('0' + value / 10 % 10);
        }
        bytes[length++] = (byte) ('0' + value % 10);
        bytes[length++] = ';';
    }

    private void append(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
