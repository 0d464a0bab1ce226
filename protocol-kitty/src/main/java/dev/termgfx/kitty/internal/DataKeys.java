package dev.termgfx.kitty.internal;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import java.util.Arrays;

/** What the keys of a transmission say about its data. */
public final class DataKeys {
    public static final int RGB = 24;
    public static final int RGBA = 32;
    public static final int PNG = 100;

    /** The most bytes by which kitty lets zlib data be longer than the pixels in it. */
    public static final int MAX_ZLIB_GROWTH = 1024;

    /** The longest name of a file or shared memory that kitty opens. */
    public static final int MAX_NAME_BYTES = 2048;

    /** What the path of a temporary file must contain for a terminal to delete it. */
    public static final String TEMPORARY_MARK = "tty-graphics-protocol";

    private DataKeys() {}

    public static long format(ControlData keys) {
        return keys.has(Key.FORMAT) ? keys.get(Key.FORMAT) : RGBA;
    }

    public static boolean isPng(ControlData keys) {
        return format(keys) == PNG;
    }

    public static boolean isRaw(ControlData keys) {
        return format(keys) == RGB || format(keys) == RGBA;
    }

    public static char medium(ControlData keys) {
        return keys.has(Key.MEDIUM) ? (char) keys.get(Key.MEDIUM) : 'd';
    }

    public static boolean isDirect(ControlData keys) {
        return medium(keys) == 'd';
    }

    public static boolean isTransient(ControlData keys) {
        return (keys.get(Key.HINTS) & 1) != 0;
    }

    public static PixelSize size(ControlData keys) {
        return new PixelSize(keys.getInt(Key.WIDTH), keys.getInt(Key.HEIGHT));
    }

    /** Returns the bytes that the declared raw pixels take, or 0 for any other format. */
    public static long rawBytes(ControlData keys) {
        return isRaw(keys) ? Math.min(size(keys).area(), Long.MAX_VALUE / 4) * (format(keys) / 8) : 0;
    }

    /** Returns the bytes that direct data must have once it is inflated, or 0 if the keys do not say. */
    public static long plainBytes(ControlData keys) {
        return isPng(keys) ? keys.get(Key.DATA_SIZE) : rawBytes(keys);
    }

    /** Returns the raster for raw data, of which bytes beyond the declared size are left out. */
    public static Raster toRaster(ControlData keys, byte[] data) {
        PixelSize size = size(keys);
        byte[] samples = data.length > rawBytes(keys) ? Arrays.copyOf(data, (int) rawBytes(keys)) : data;
        return format(keys) == RGB
                ? Raster.ofRgb(size.width(), size.height(), samples)
                : Raster.ofRgba(size.width(), size.height(), samples);
    }
}
