package dev.termgfx.conformance.internal;

import dev.termgfx.core.Terminal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A tty in raw mode still turns LF into CR LF, which would change the bytes that rules send. */
final class LineEnds {
    private LineEnds() {}

    /** Enters raw mode and turns that off too. Leaving raw mode restores all modes, this one included. */
    static Closeable enterRawMode(Terminal terminal, Path device) throws IOException {
        Closeable raw = terminal.enterRawMode();
        if (Files.exists(device)) {
            new ProcessBuilder("stty", "-opost")
                    .redirectInput(device.toFile())
                    .start()
                    .onExit()
                    .join();
        }
        return raw;
    }
}
