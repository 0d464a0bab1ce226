package dev.termgfx.cli;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.WindowSize;
import java.io.IOException;

/** Sets a pty's {@code winsize}, pixels included. */
final class PtySize {
    /** TIOCSWINSZ: Linux's generic number, and the one of the BSDs and of Linux on PowerPC and MIPS. */
    private static final long REQUEST =
            Platform.isLinux() && !Platform.isPPC() && !Platform.isMIPS() ? 0x5414 : 0x80087467L;

    /** JNA's call flag for a variadic function with two fixed arguments. */
    private static final int TWO_FIXED_ARGUMENTS = 2 << 7;

    private static final int LARGEST_FIELD = 0xFFFF;

    private PtySize() {}

    static void set(int descriptor, WindowSize size) throws IOException {
        PixelSize pixels = size.pixels();
        boolean fits = Math.max(pixels.width(), pixels.height()) <= LARGEST_FIELD;
        short[] fields = {
            (short) size.grid().rows(),
            (short) size.grid().columns(),
            (short) (fits ? pixels.width() : 0),
            (short) (fits ? pixels.height() : 0)
        };
        Function ioctl = NativeLibrary.getProcess().getFunction("ioctl", TWO_FIXED_ARGUMENTS);
        if (ioctl.invokeInt(new Object[] {descriptor, new NativeLong(REQUEST, true), fields}) != 0) {
            throw new IOException("cannot set the size of the pty: errno " + Native.getLastError());
        }
    }
}
