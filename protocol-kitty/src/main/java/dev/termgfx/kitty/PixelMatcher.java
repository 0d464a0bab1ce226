package dev.termgfx.kitty;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import java.util.Arrays;

/**
 * Finds the repeats in a picture that deflate can refer back to. It compares whole pixels, and tries only two places: the
 * row above, and the last pixel of the same colour.
 */
final class PixelMatcher {
    private static final int WINDOW_BYTES = 1 << 15;
    private static final int HASH_BITS = 14;
    private static final int DISTANCE_BITS = 16;

    private final int[] pixels;
    private final int width;
    private final int maxDistance;
    private final int maxLength;
    private final int[] lastSeen = new int[1 << HASH_BITS];

    PixelMatcher(Raster raster, int channels) {
        pixels = Pixels.of(raster);
        width = raster.width();
        maxDistance = WINDOW_BYTES / channels;
        maxLength = PixelDeflater.MAX_MATCH_BYTES / channels;
        Arrays.fill(lastSeen, -maxDistance - 1);
    }

    /** Returns the pixels that a token stands for. */
    static int length(int token) {
        return token >>> DISTANCE_BITS;
    }

    /** Returns how many pixels back they are found, or 0 for a pixel that is new. */
    static int distance(int token) {
        return token & ((1 << DISTANCE_BITS) - 1);
    }

    /** Writes the tokens for the pixels from {@code start} up to {@code end}, and returns their count. */
    int tokenize(int start, int end, int[] tokens) {
        int count = 0;
        for (int at = start; at < end; ) {
            int distance = lastOfColor(at);
            int length = 1;
            // Most repeats in a photo are one pixel long. Finding them takes no branch that could be guessed wrong.
            if (at + 1 < end && ifEqual(pixels[at + 1], pixels[at + 1 - distance], distance) != 0) {
                length = run(at, distance, end);
                int above = width <= Math.min(at, maxDistance) ? run(at, width, end) : 0;
                distance = above > length ? width : distance;
                length = Math.max(above, length);
                lastSeen[slot(pixels[at + length - 1])] = at + length - 1;
            }
            tokens[count++] = length << DISTANCE_BITS | distance;
            at += length;
        }
        return count;
    }

    private static int slot(int pixel) {
        return (pixel * 0x9E37_79B1) >>> (Integer.SIZE - HASH_BITS);
    }

    /** Returns how far back the colour was last seen, or 0 if not within the window.  */
    private int lastOfColor(int at) {
        int pixel = pixels[at];
        int slot = slot(pixel);
        int distance = at - lastSeen[slot];
        lastSeen[slot] = at;
        distance &= (distance - maxDistance - 1) >> 31; // 0 beyond the window
        return ifEqual(pixel, pixels[at - distance], distance);
    }

    /** Returns the value if the two pixels are equal, and else 0. */
    private static int ifEqual(int pixel, int other, int value) {
        int difference = pixel ^ other;
        return value & ~((difference | -difference) >> 31);
    }

    private int run(int at, int distance, int end) {
        int most = Math.min(maxLength, end - at);
        int length = 0;
        while (length < most && pixels[at + length] == pixels[at + length - distance]) {
            length++;
        }
        return length;
    }
}
