package dev.termgfx.emulator.snapshot;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Checks;
import java.util.Optional;

/** How far two pictures of the same size may differ and still match. Immutable and thread-safe. */
public final class Tolerance {
    /** Every pixel must be equal. */
    public static final Tolerance EXACT = new Tolerance(0, 0);

    private final int levels;
    private final double strayShare;

    private Tolerance(int levels, double strayShare) {
        this.levels = levels;
        this.strayShare = strayShare;
    }

    /** Lets red, green, blue and alpha each be off by this many levels of 255. Sixel's whole percents need 2. */
    public static Tolerance perChannel(int levels) {
        return new Tolerance(Checks.range("levels", levels, 0, 255), 0);
    }

    /** Returns this tolerance with a share of the pixels, from 0 to 1, allowed to be off by any amount. */
    public Tolerance withStrayPixels(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("share must be from 0 to 1, but is " + share);
        }
        return new Tolerance(levels, share);
    }

    /** Returns how the actual picture differs, in words, or nothing if it matches. */
    public Optional<String> mismatch(Raster expected, Raster actual) {
        if (!expected.size().equals(actual.size())) {
            return Optional.of("the size is " + actual.size() + " instead of " + expected.size());
        }
        long count = 0;
        String first = "";
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                if (!accepts(expected.argb(x, y), actual.argb(x, y)) && count++ == 0) {
                    first = new PixelPosition(x, y) + " is " + actual.color(x, y) + " instead of "
                            + expected.color(x, y);
                }
            }
        }
        long area = expected.size().area();
        return count <= strayShare * area
                ? Optional.empty()
                : Optional.of(count + " of " + area + " pixels differ (tolerance: " + this + "); first, " + first);
    }

    /** The colour of a pixel that is wholly transparent in both does not count. */
    boolean accepts(int expected, int actual) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            if (Math.abs(((expected >> shift) & 0xFF) - ((actual >> shift) & 0xFF)) > levels) {
                return ((expected | actual) >>> 24) == 0;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        String channels = levels == 0 ? "exact" : levels + " levels a channel";
        return strayShare == 0 ? channels : channels + ", but for a share of " + strayShare;
    }
}
