package dev.termgfx.display;

import dev.termgfx.display.backend.Tile;
import dev.termgfx.display.internal.TerminalFrames;
import dev.termgfx.imaging.Animation;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets the due frame on to the stage, in the cheapest of three ways: the terminal stores an animation and plays it; the
 * terminal's one image is patched with what changed in a live frame; or each frame replaces the last as a new picture.
 */
final class Projector {
    /** kitty has five times 320 MB for the frames of all images, and counts each as whole. */
    private static final long MAX_STORED_FRAME_BYTES = 1L << 30;

    private final Stage stage;
    private final Timeline timeline;
    private final Reel reel;
    private boolean inTerminal;
    private Picture base;
    private Object shown;
    private @Nullable Slice loaded;
    private @Nullable Tile patched;
    private @Nullable Duration loadedFrameDuration;
    private boolean cued;

    Projector(Stage stage, Timeline timeline) throws IOException {
        this.stage = stage;
        this.timeline = timeline;
        reel = timeline.reel;
        inTerminal = stage.storesFrames();
        base = inTerminal ? reel.frame().asFleeting() : reel.frame();
        shown = base.identity();
        stage.show(base);
    }

    /** Notes that the program has moved, stopped or retimed the playback, which a playing terminal must be told. */
    void cue() {
        cued = true;
    }

    /** Whether the terminal has the whole animation, and needs nothing more to play it. */
    boolean isSelfPlaying() {
        return inTerminal && loaded != null && reel.animation().isPresent();
    }

    void present() throws IOException {
        List<Slice> images = inTerminal ? stage.images(base) : List.of();
        Animation animation = reel.animation().orElse(null);
        inTerminal &= images.stream().allMatch(image -> canHold(image, animation));
        if (!inTerminal) {
            replace();
        } else if (!images.isEmpty() && animation == null) {
            patch(images.get(0));
        } else if (!images.isEmpty() && animation != null) {
            control(images.get(0), animation);
        }
    }

    private void replace() throws IOException {
        Picture frame = reel.frame();
        if (!frame.identity().equals(shown)) {
            base = frame;
            shown = frame.identity();
            stage.show(frame);
        }
    }

    private void patch(Slice image) throws IOException {
        Picture frame = reel.frame();
        if (!frame.size().equals(base.size())) {
            replace();
            return;
        }
        if (image != loaded || patched == null) {
            loaded = image;
            patched = stage.tile(image, base);
            shown = base.identity();
        }
        if (!frame.identity().equals(shown)) {
            Tile next = stage.tile(image, frame);
            stage.send(image, frames(image).patch(patched, next));
            patched = next;
            shown = frame.identity();
        }
    }

    private void control(Slice image, Animation animation) throws IOException {
        TerminalFrames frames = frames(image);
        if (image != loaded) {
            // A new layout brings a new image, or an earlier one that has its frames already.
            loaded = image;
            boolean fromStart = !frames.hasFrames() && reel.index() == 0 && timeline.isRunning();
            if (frames.hasFrames()) {
                retime(image, animation);
            } else {
                load(image, animation, fromStart);
            }
            cued = !fromStart;
        } else if (!Objects.equals(loadedFrameDuration, timeline.frameDuration())) {
            retime(image, animation);
        }
        if (cued) {
            cued = false;
            stage.send(image, frames.stopAt(reel.index()));
            if (timeline.isRunning()) {
                stage.send(image, frames.play(timeline.playsLeft()));
            }
        }
    }

    private void load(Slice image, Animation animation, boolean playMeanwhile) throws IOException {
        TerminalFrames frames = frames(image);
        loadedFrameDuration = timeline.frameDuration();
        stage.send(image, frames.setDuration(0, duration(animation, 0)));
        if (playMeanwhile) {
            stage.send(image, frames.playWhileLoading());
        }
        Tile previous = stage.tile(image, base);
        for (int index = 1; index < animation.frameCount() && stage.isOpen(); index++) {
            Tile next = stage.tile(image, Picture.frame(new Object(), animation, index));
            stage.send(image, frames.append(previous, next, duration(animation, index)));
            previous = next;
        }
        if (playMeanwhile) {
            stage.send(image, frames.play(timeline.playsLeft()));
        }
    }

    private void retime(Slice image, Animation animation) throws IOException {
        loadedFrameDuration = timeline.frameDuration();
        for (int index = 0; index < animation.frameCount(); index++) {
            stage.send(image, frames(image).setDuration(index, duration(animation, index)));
        }
    }

    private Duration duration(Animation animation, int index) {
        return Objects.requireNonNullElse(timeline.frameDuration(), animation.duration(index));
    }

    /** An image that had to be split is only a part of each frame. */
    private static boolean canHold(Slice image, @Nullable Animation animation) {
        long frames = animation == null ? 1 : animation.frameCount();
        return image.area.equals(image.view.bounds())
                && Integer.BYTES * image.area.size().area() * frames <= MAX_STORED_FRAME_BYTES;
    }

    private static TerminalFrames frames(Slice image) {
        return (TerminalFrames) image.encoding;
    }
}
