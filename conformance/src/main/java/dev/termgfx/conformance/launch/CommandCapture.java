package dev.termgfx.conformance.launch;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Printable;
import dev.termgfx.imaging.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes screenshots with a command of the user's. */
record CommandCapture(CommandTemplate template) implements ScreenCapture {
    @Override
    public Raster capture() throws IOException {
        try (Workspace workspace = Workspace.inTemporaryFolder()) {
            Path file = workspace.file("screen.png");
            workspace.run(new ProcessBuilder(template.fill(file))).requireSuccess();
            if (!Files.isRegularFile(file)) {
                throw new IOException(Printable.text(template.program()) + " wrote no picture to {}");
            }
            return Images.read(file);
        }
    }
}
