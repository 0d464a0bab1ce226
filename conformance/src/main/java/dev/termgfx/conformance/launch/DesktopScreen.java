package dev.termgfx.conformance.launch;

import dev.termgfx.core.Raster;
import java.io.IOException;
import java.util.Map;

/** The desktop that the user is working on. */
record DesktopScreen(ScreenCapture camera) implements Screen {
    @Override
    public void admit(Map<String, String> environment) {
        // The inherited environment already leads there.
    }

    @Override
    public Raster capture() throws IOException {
        return camera.capture();
    }
}
