package dev.termgfx.kitty;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.ByteAccumulator;
import dev.termgfx.core.internal.DeflateBlock;
import dev.termgfx.core.internal.HuffmanCode;
import dev.termgfx.core.internal.Pixels;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;

/**
 * Deflates the RGB or RGBA bytes of a picture to about the size that zlib's fastest level gives, in a fraction of its time.
 * It gains that by taking a pixel, and not a byte, at each step.
 */
final class PixelDeflater {
    static final int MAX_MATCH_BYTES = 258;

    private static final int STRIP_PIXELS = 1 << 15;
    private static final int LITERAL_AND_LENGTH_SYMBOLS = 286;
    private static final int DISTANCE_SYMBOLS = 30;

    /** The sample is enough for a good code, since every symbol gets one. */
    private static final int SAMPLE_STEP = 5;

    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final short EMPTY_FINAL_BLOCK = 0x0300;

    private final int[] pixels;
    private final int channels;
    private final PixelMatcher matcher;
    private final DeflateBlock block;
    private final int[] tokens = new int[STRIP_PIXELS];

    PixelDeflater(Raster raster, int channels) {
        this.pixels = Pixels.of(raster);
        this.channels = channels;
        this.matcher = new PixelMatcher(raster, channels);
        this.block = new DeflateBlock(STRIP_PIXELS * channels);
    }

    byte[] deflate() {
        var out = new ByteAccumulator((int) Math.min(1 << 23, (long) pixels.length * channels * 3 / 4));
        out.write(ZLIB_HEADER);
        var packer = new PixelPacker(pixels, channels);
        var checksum = new Adler32();
        byte[] samples = new byte[STRIP_PIXELS * channels];
        for (int start = 0; start < pixels.length; start += STRIP_PIXELS) {
            checksum.update(samples, 0, packer.read(samples));
            int count = matcher.tokenize(start, Math.min(pixels.length, start + STRIP_PIXELS), tokens);
            out.write(block.array(), 0, writeStrip(start, count));
        }
        out.write(ByteBuffer.allocate(6)
                .putShort(EMPTY_FINAL_BLOCK)
                .putInt((int) checksum.getValue())
                .array());
        return out.take();
    }

    private int writeStrip(int start, int count) {
        int[] literalCounts = new int[LITERAL_AND_LENGTH_SYMBOLS];
        int[] distanceCounts = new int[DISTANCE_SYMBOLS];
        countSymbols(start, count, literalCounts, distanceCounts);
        var literals = new HuffmanCode(literalCounts);
        var distances = new HuffmanCode(distanceCounts);
        block.begin(literals, distances);
        writeTokens(start, count, literals, distances);
        return block.end(literals);
    }

    private void countSymbols(int start, int count, int[] literals, int[] distances) {
        int step = count < STRIP_PIXELS / 8 ? 1 : SAMPLE_STEP;
        for (int i = 0, at = start, next = 0; i < count; at += PixelMatcher.length(tokens[i++])) {
            if (i == next) {
                next += step;
                countToken(tokens[i], pixels[at], literals, distances);
            }
        }
    }

    private void countToken(int token, int pixel, int[] literals, int[] distances) {
        if (PixelMatcher.distance(token) == 0) {
            for (int channel = 0; channel < channels; channel++) {
                literals[(pixel >>> (8 * channel)) & 0xFF]++;
            }
        } else {
            literals[lengthSymbol(PixelMatcher.length(token) * channels)]++;
            distances[distanceSymbol(PixelMatcher.distance(token) * channels)]++;
        }
    }

    private void writeTokens(int start, int count, HuffmanCode literals, HuffmanCode distances) {
        int[] codes = literals.codes;
        int[] lengths = literals.lengths;
        int[] matchCodes = matchCodes(literals);
        for (int i = 0, at = start; i < count; at += PixelMatcher.length(tokens[i++])) {
            int distance = PixelMatcher.distance(tokens[i]) * channels;
            if (distance == 0) {
                writePixel(pixels[at], codes, lengths);
            } else {
                writeMatch(matchCodes[PixelMatcher.length(tokens[i])], distance, distances);
            }
        }
    }

    private void writePixel(int pixel, int[] codes, int[] lengths) {
        int red = pixel >> 16 & 0xFF;
        int green = pixel >> 8 & 0xFF;
        int blue = pixel & 0xFF;
        int count = lengths[red] + lengths[green];
        long bits = codes[red] | codes[green] << lengths[red] | (long) codes[blue] << count;
        count += lengths[blue];
        if (channels == 4) {
            bits |= (long) codes[pixel >>> 24] << count;
            count += lengths[pixel >>> 24];
        }
        block.put(bits, count);
    }

    private void writeMatch(int matchCode, int distance, HuffmanCode distances) {
        int symbol = distanceSymbol(distance);
        int extraBits = Math.max(0, (symbol >> 1) - 1);
        long distanceCode =
                distances.codes[symbol] | ((distance - 1) & ((1 << extraBits) - 1)) << distances.lengths[symbol];
        int lengthBits = matchCode & 0xFF;
        block.put(matchCode >>> 8 | distanceCode << lengthBits, lengthBits + distances.lengths[symbol] + extraBits);
    }

    /** Returns for each length in pixels its code with the extra bits, over the count of those bits in the low byte. */
    private int[] matchCodes(HuffmanCode literals) {
        int[] matchCodes = new int[MAX_MATCH_BYTES / channels + 1];
        for (int length = 1; length < matchCodes.length; length++) {
            int bytes = length * channels;
            int symbol = lengthSymbol(bytes);
            int extraBits = bytes == MAX_MATCH_BYTES ? 0 : Math.max(0, (symbol - 261) >> 2);
            int code = literals.codes[symbol] | ((bytes - 3) & ((1 << extraBits) - 1)) << literals.lengths[symbol];
            matchCodes[length] = code << 8 | (literals.lengths[symbol] + extraBits);
        }
        return matchCodes;
    }

    // RFC 1951, 3.2.5: four length symbols, and two distance symbols, for each power of two.
    private static int lengthSymbol(int bytes) {
        int extraBits = Math.max(0, 29 - Integer.numberOfLeadingZeros(bytes - 3));
        return bytes == MAX_MATCH_BYTES ? 285 : 257 + 4 * extraBits + ((bytes - 3) >> extraBits);
    }

    private static int distanceSymbol(int bytes) {
        int extraBits = 30 - Integer.numberOfLeadingZeros(bytes - 1);
        return 2 * extraBits + ((bytes - 1) >> extraBits);
    }
}
