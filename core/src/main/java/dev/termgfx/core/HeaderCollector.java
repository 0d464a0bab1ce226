package dev.termgfx.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers the bytes between an introducer and its final byte, as ECMA-48 section 5.4 lays them out. */
final class HeaderCollector {
    /** One bit of a {@code long} marks each sub-parameter. */
    static final int MAX_PARAMETERS = 64;

    static final int MAX_INTERMEDIATES = 4;

    private final int[] parameters = new int[MAX_PARAMETERS];
    private int count;
    private long colons;
    private char prefix;
    private String intermediates = "";
    private @Nullable String problem;

    void reset() {
        count = 0;
        colons = 0;
        prefix = 0;
        intermediates = "";
        problem = null;
    }

    /** Takes a byte from 0x20 to 0x3F. */
    void accept(int b) {
        if (problem != null) {
            return;
        }
        if (b < '0') {
            intermediate(b);
        } else if (!intermediates.isEmpty()) {
            problem = "has a parameter after an intermediate byte";
        } else if (b <= '9') {
            digit(b - '0');
        } else if (b <= ';') {
            separator(b == ':');
        } else if (count == 0 && prefix == 0) {
            prefix = (char) b;
        } else {
            problem = "has '" + (char) b + "' among its parameters";
        }
    }

    private void intermediate(int b) {
        if (intermediates.length() == MAX_INTERMEDIATES) {
            problem = "has more than " + MAX_INTERMEDIATES + " intermediate bytes";
        } else {
            intermediates = intermediates.concat(String.valueOf((char) b));
        }
    }

    private void digit(int digit) {
        openFirstParameter();
        long value = Math.max(0, parameters[count - 1]) * 10L + digit;
        parameters[count - 1] = (int) Math.min(value, Integer.MAX_VALUE);
    }

    private void separator(boolean colon) {
        openFirstParameter();
        if (count == MAX_PARAMETERS) {
            problem = "has more than " + MAX_PARAMETERS + " parameters";
            return;
        }
        if (colon) {
            colons |= 1L << count;
        }
        parameters[count++] = ControlSequence.OMITTED;
    }

    private void openFirstParameter() {
        if (count == 0) {
            parameters[count++] = ControlSequence.OMITTED;
        }
    }

    /** Returns why the sequence must be dropped, or null if it is sound. */
    @Nullable
    String problem() {
        return problem;
    }

    String intermediates() {
        return intermediates;
    }

    ControlSequence complete(long offset, long endOffset, int finalByte) {
        return new ControlSequence(
                offset, endOffset, prefix, Arrays.copyOf(parameters, count), colons, intermediates, (char) finalByte);
    }
}
