package dev.termgfx.conformance.launch;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import java.io.IOException;

/** A way to photograph a screen that has a terminal somewhere on it. Implementations need not be thread-safe. */
@FunctionalInterface
public interface ScreenCapture {
    /** Returns what the screen shows at this moment. */
    Raster capture() throws IOException;

    /** Returns a part of the screen. Override it where that is cheaper than taking the whole. */
    default Raster capture(PixelRect area) throws IOException {
        return capture().crop(area);
    }

    /**
     * Returns a capture that runs a command such as {@code screencapture -x {}}, where {@code {}} stands for the PNG file
     * to write. Quotes group words; no shell is involved.
     *
     * @throws IllegalArgumentException if the command has no {@code {}} or an unclosed quote
     */
    static ScreenCapture command(String template) {
        return new CommandCapture(CommandTemplate.parse(template));
    }
}
