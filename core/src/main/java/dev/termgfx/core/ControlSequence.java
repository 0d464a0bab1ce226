package dev.termgfx.core;

/**
 * A CSI sequence, or the header of a DCS string: {@code prefix parameters intermediates final}. Immutable and
 * thread-safe.
 */
public final class ControlSequence {
    static final int OMITTED = -1;

    private final long offset;
    private final long endOffset;
    private final char prefix;
    private final int[] parameters;
    private final long colons;
    private final String intermediates;
    private final char finalByte;

    ControlSequence(
            long offset,
            long endOffset,
            char prefix,
            int[] parameters,
            long colons,
            String intermediates,
            char finalByte) {
        this.offset = offset;
        this.endOffset = endOffset;
        this.prefix = prefix;
        this.parameters = parameters;
        this.colons = colons;
        this.intermediates = intermediates;
        this.finalByte = finalByte;
    }

    /** Returns where in the stream the sequence starts. */
    public long offset() {
        return offset;
    }

    /** Returns the offset just after the final byte, where the body of a DCS string starts. */
    public long endOffset() {
        return endOffset;
    }

    /** Returns the private marker, one of {@code < = > ?}, or 0 for none. */
    public char prefix() {
        return prefix;
    }

    /** Returns the number of parameters, with omitted ones and sub-parameters: {@code 62;} has two. */
    public int parameterCount() {
        return parameters.length;
    }

    /** Returns a parameter, or the fallback if it was omitted. Values stop growing at {@code Integer.MAX_VALUE}. */
    public int parameter(int index, int fallback) {
        return index < parameters.length && parameters[index] != OMITTED ? parameters[index] : fallback;
    }

    /** Returns whether a colon, and not a semicolon, stands before that parameter. */
    public boolean isSubParameter(int index) {
        return index < parameters.length && ((colons >> index) & 1) != 0;
    }

    /** Returns the bytes from space to {@code /} that stand before the final byte. */
    public String intermediates() {
        return intermediates;
    }

    /** Returns the byte that names the function. */
    public char finalByte() {
        return finalByte;
    }

    /** Returns the wire text without the introducer, such as {@code ?80h}. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        if (prefix != 0) {
            text.append(prefix);
        }
        for (int i = 0; i < parameters.length; i++) {
            if (i > 0) {
                text.append(isSubParameter(i) ? ':' : ';');
            }
            if (parameters[i] != OMITTED) {
                text.append(parameters[i]);
            }
        }
        return text.append(intermediates).append(finalByte).toString();
    }
}
