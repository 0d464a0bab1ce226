package dev.termgfx.kitty.internal;

import dev.termgfx.core.PixelSize;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** Reads the size from the start of a PNG file. */
public final class PngHeader {
    /** The bytes that {@link #size} needs. */
    public static final int LENGTH = 24;

    private static final byte[] START = {
        (byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 0, 0, 0, 13, 'I', 'H', 'D', 'R'
    };

    private PngHeader() {}

    /** Returns the declared size, or nothing if the bytes do not start as a PNG file does. */
    public static Optional<PixelSize> size(byte[] png) {
        if (png.length < LENGTH || !Arrays.equals(png, 0, START.length, START, 0, START.length)) {
            return Optional.empty();
        }
        ByteBuffer header = ByteBuffer.wrap(png);
        int width = header.getInt(START.length);
        int height = header.getInt(START.length + Integer.BYTES);
        return width > 0 && height > 0 ? Optional.of(new PixelSize(width, height)) : Optional.empty();
    }
}
