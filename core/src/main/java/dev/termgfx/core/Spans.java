package dev.termgfx.core;

/** One axis of a rectangle. */
final class Spans {
    private Spans() {}

    /** Returns the length that two spans share. Their ends may lie past {@code Integer.MAX_VALUE}. */
    static int overlap(int start, int length, int otherStart, int otherLength) {
        long end = Math.min((long) start + length, (long) otherStart + otherLength);
        return (int) Math.max(0, end - Math.max(start, otherStart));
    }
}
