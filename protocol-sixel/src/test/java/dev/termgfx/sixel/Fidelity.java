package dev.termgfx.sixel;

import dev.termgfx.core.Raster;

/** How far one picture is from another of the same size. */
final class Fidelity {
    private Fidelity() {}

    static double psnr(Raster expected, Raster actual) {
        byte[] one = expected.toRgb();
        byte[] other = actual.toRgb();
        double squares = 0;
        for (int i = 0; i < one.length; i++) {
            squares += Math.pow((one[i] & 0xFF) - (other[i] & 0xFF), 2);
        }
        return 10 * Math.log10(255.0 * 255 * one.length / squares);
    }

    /** The largest difference on a colour channel, over the pixels that are painted in ours. */
    static int worstWherePainted(Raster ours, Raster theirs) {
        int worst = 0;
        for (int y = 0; y < ours.height(); y++) {
            for (int x = 0; x < ours.width(); x++) {
                for (int shift = 0; shift < 24 && ours.argb(x, y) != 0; shift += 8) {
                    int difference = (ours.argb(x, y) >> shift & 0xFF) - (theirs.argb(x, y) >> shift & 0xFF);
                    worst = Math.max(worst, Math.abs(difference));
                }
            }
        }
        return worst;
    }
}
