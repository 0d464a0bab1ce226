package dev.termgfx.conformance.launch;

import dev.termgfx.core.PixelRect;
import java.util.Map;

/** A running display server, or the user's own desktop. */
interface Screen extends ScreenCapture {
    /** Room for 80 by 24 cells of up to 14 by 28 pixels, and a window's decorations. */
    int WIDTH = 1200;

    int HEIGHT = 768;

    PixelRect BOUNDS = new PixelRect(0, 0, WIDTH, HEIGHT);

    /** Changes a program's environment so that it opens its window on this screen. */
    void admit(Map<String, String> environment);
}
