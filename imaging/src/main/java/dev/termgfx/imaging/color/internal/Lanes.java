package dev.termgfx.imaging.color.internal;

/** A colour as three 16-bit lanes of a long, so that one instruction works on all channels: blue, red, then green. */
final class Lanes {
    static final long ONES = 1L << 32 | 1L << 16 | 1L;
    static final long BYTES = 0xFF * ONES;

    private Lanes() {}

    static long of(int rgb) {
        return (long) (rgb & 0xFF00) << 24 | (rgb & 0xFF00FF);
    }

    static int toRgb(long lanes) {
        return (int) ((lanes >>> 24 & 0xFF00) | (lanes & 0xFF00FF));
    }
}
