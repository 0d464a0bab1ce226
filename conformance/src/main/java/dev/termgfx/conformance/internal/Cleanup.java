package dev.termgfx.conformance.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Stream;

/** Resources that are closed, last first, when this is closed or when the JVM ends, as on Ctrl-C. Thread-safe. */
public final class Cleanup implements Closeable {
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private final Thread hook = new Thread(this::release, "termgfx-cleanup");
    private volatile boolean closed;

    public Cleanup() throws InterruptedIOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            throw interrupted();
        }
    }

    /** Opens a resource, unless it is too late for that. */
    public synchronized <T extends Closeable> T own(IoSupplier<T> opener) throws IOException {
        requireOpen();
        T resource = opener.get();
        resources.push(resource);
        return resource;
    }

    /** Makes a private folder, which is removed with all that is in it. */
    public Path folderIn(Path parent) throws IOException {
        return own(() -> new Folder(Files.createTempDirectory(parent, "termgfx-")))
                .path();
    }

    public void requireOpen() throws InterruptedIOException {
        if (closed) {
            throw interrupted();
        }
    }

    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized void release() {
        closed = true;
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (IOException | UncheckedIOException alreadyGone) {
                // A dead terminal's tty cannot be restored. What remains must still be ended.
            }
        }
    }

    private static InterruptedIOException interrupted() {
        return new InterruptedIOException("interrupted");
    }

    private record Folder(Path path) implements Closeable {
        @Override
        public void close() throws IOException {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
