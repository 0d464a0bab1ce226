package dev.termgfx.benchmarks;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.termgfx.core.Raster;
import io.netty.buffer.ByteBuf;
import java.lang.ref.Reference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** libsixel with its automatic settings. The numbers are those of {@code sixel.h}. */
public final class Libsixel {
    static final int NO_DITHER = 1;
    static final int FLOYD_STEINBERG = 3;

    private static final int RGB888 = 3;
    private static final int AUTO = 0;
    private static final Clib SIXEL = Clib.load("libsixel.so.1");

    private Libsixel() {}

    /** {@code sixel_write_function}. */
    public interface Writer extends Callback {
        int write(Pointer data, int size, Pointer unused);
    }

    static Consumer<ByteBuf> encoder(Raster photo, int diffusion) {
        byte[] rgb = photo.toRgb();
        Memory pixels = Clib.copyOf(rgb);
        return out -> {
            // Dithering changes the pixels in place.
            pixels.write(0, rgb, 0, rgb.length);
            Writer writer = (data, size, unused) -> {
                out.writeBytes(data.getByteBuffer(0, size));
                return size;
            };
            var dither = new PointerByReference();
            var output = new PointerByReference();
            int width = photo.width();
            int height = photo.height();
            checked("sixel_dither_new", dither, 256, null);
            checked("sixel_dither_initialize", dither.getValue(), pixels, width, height, RGB888, AUTO, AUTO, AUTO);
            SIXEL.call("sixel_dither_set_diffusion_type", dither.getValue(), diffusion);
            checked("sixel_output_new", output, writer, null, null);
            try {
                checked("sixel_encode", pixels, width, height, 3, dither.getValue(), output.getValue());
            } finally {
                Reference.reachabilityFence(writer);
            }
            SIXEL.call("sixel_output_unref", output.getValue());
            SIXEL.call("sixel_dither_unref", dither.getValue());
        };
    }

    /** Decodes to palette indices, which is less work than pixels, and returns the width. */
    static int decode(Memory sixel) {
        var pixels = new PointerByReference();
        var palette = new PointerByReference();
        var width = new IntByReference();
        var height = new IntByReference();
        var colors = new IntByReference();
        checked("sixel_decode_raw", sixel, (int) sixel.size(), pixels, width, height, palette, colors, null);
        Native.free(Pointer.nativeValue(pixels.getValue()));
        Native.free(Pointer.nativeValue(palette.getValue()));
        return width.getValue();
    }

    private static void checked(String function, @Nullable Object... arguments) {
        int status = SIXEL.integer(function, arguments);
        if (status != 0) {
            throw new IllegalStateException(function + " returned " + status);
        }
    }
}
