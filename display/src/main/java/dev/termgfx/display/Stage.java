package dev.termgfx.display;

import dev.termgfx.core.Sequence;
import dev.termgfx.display.backend.Tile;
import dev.termgfx.display.internal.TerminalFrames;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.Lock;

/** The place where a playback shows its frames. Once that place is closed, showing does nothing. Thread-safe. */
final class Stage {
    private final Scene scene;
    private final Wish wish;
    private final Closeable release;

    Stage(Scene scene, Wish wish, Closeable release) {
        this.scene = scene;
        this.wish = wish;
        this.release = release;
    }

    static Stage placed(Scene scene, Wish wish) {
        return new Stage(scene, wish, () -> {});
    }

    long nanoTime() {
        return scene.output.terminal.nanoTime();
    }

    boolean isOpen() {
        synchronized (scene.output) {
            return scene.contains(wish);
        }
    }

    void show(Picture frame) throws IOException {
        synchronized (scene.output) {
            if (isOpen()) {
                scene.change(wish, wanted -> wanted.picture = frame);
            }
        }
    }

    /** Whether the back end can have the terminal store and play frames. */
    boolean storesFrames() {
        return scene.output.backend instanceof TerminalFrames.Host host && host.storesFrames();
    }

    /** The stored images from which the placement shows {@code frame}: none if it is hidden or shows something else. */
    List<Slice> images(Picture frame) {
        synchronized (scene.output) {
            return wish.drawn.stream()
                    .map(Drawing::slice)
                    .filter(slice -> isOpen() && slice.view.identity().equals(frame.identity()))
                    .distinct()
                    .toList();
        }
    }

    /**
     * Takes a playback's lock, which comes before the display's monitor. A caller in a batch has the monitor already,
     * and must let go of it while it waits.
     */
    void acquire(Lock lock) {
        if (!Thread.holdsLock(scene.output)) {
            lock.lock();
            return;
        }
        boolean interrupted = false;
        while (!lock.tryLock()) {
            try {
                scene.output.wait(1);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Another frame, cut and scaled as the stored image is. */
    Tile tile(Slice image, Picture frame) throws IOException {
        return new Renderer(frame, image.view, scene.output.limits).wholeTile();
    }

    /** Sends a command about the image, unless it has been freed meanwhile. */
    void send(Slice image, Sequence command) throws IOException {
        synchronized (scene.output) {
            if (image.isUploaded() && isOpen()) {
                scene.output.terminal.write(command);
            }
        }
    }

    void release() throws IOException {
        synchronized (scene.output) {
            release.close();
        }
    }
}
