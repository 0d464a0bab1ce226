package dev.termgfx.display;

import dev.termgfx.core.Terminal;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.Detection;
import dev.termgfx.detect.Detector;
import dev.termgfx.detect.Feature;
import dev.termgfx.detect.Support;
import dev.termgfx.detect.Tty;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Where a display writes, and what is known about the terminal there. */
final class Connection {
    private static final byte[] NO_INPUT = {};

    final Terminal terminal;
    final Capabilities capabilities;
    final byte[] otherInput;
    /** Whether the program leaves the terminal to the display, which must then tidy it if the program is stopped. */
    final boolean unattended;

    private Connection(Terminal terminal, Capabilities capabilities, byte[] otherInput, boolean unattended) {
        this.terminal = terminal;
        this.capabilities = capabilities;
        this.otherInput = otherInput;
        this.unattended = unattended;
    }

    /** The program's own terminal, which is asked unless its capabilities are known. */
    static Connection to(Terminal terminal, @Nullable Capabilities known) throws IOException {
        if (known != null) {
            return new Connection(terminal, known, NO_INPUT, false);
        }
        Detection detection = Detector.builder().build().detect(terminal);
        return new Connection(terminal, detection.capabilities(), detection.otherInput(), false);
    }

    /** Standard output, through the tty if it is one. */
    static Connection toStandardOutput(@Nullable Capabilities known) throws IOException {
        System.out.flush();
        Tty tty = Tty.controlling().orElse(null);
        if (tty == null || !tty.isStandardOutput()) {
            if (tty != null) {
                tty.close();
            }
            return to(new FileOutputStream(FileDescriptor.out), known);
        }
        try {
            return ofProcess(tty, known);
        } catch (IOException | RuntimeException e) {
            tty.close();
            throw e;
        }
    }

    /** A stream, which may be read later or on another machine, so pixels cannot be left in memory or files for it. */
    static Connection to(OutputStream out, @Nullable Capabilities known) throws IOException {
        Connection found = ofProcess(new StreamTerminal(out), known);
        Capabilities direct = found.capabilities.toBuilder()
                .support(Feature.KITTY_SHARED_MEMORY, Support.NO)
                .support(Feature.KITTY_TEMPORARY_FILE, Support.NO)
                .build();
        return new Connection(found.terminal, direct, found.otherInput, true);
    }

    /** Reports resizes of a tty that was opened here, until it is closed. */
    void watchSize(Runnable listener) throws IOException {
        if (unattended && terminal instanceof Tty tty) {
            tty.onResize(size -> listener.run());
        }
    }

    /** Closes the terminal if it was opened here. A stream stays open. */
    void close() throws IOException {
        if (unattended) {
            terminal.close();
        }
    }

    private static Connection ofProcess(Terminal terminal, @Nullable Capabilities known) throws IOException {
        if (known != null) {
            return new Connection(terminal, known, NO_INPUT, true);
        }
        Detection detection = Detector.builder().build().detect();
        return new Connection(terminal, detection.capabilities(), detection.otherInput(), true);
    }
}
