package dev.termgfx.cli;

import dev.termgfx.core.Limit;
import dev.termgfx.core.LimitExceededException;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.internal.Printable;
import dev.termgfx.detect.Tty;
import dev.termgfx.display.Display;
import dev.termgfx.display.FrameSource;
import dev.termgfx.display.Gallery;
import dev.termgfx.display.Layout;
import dev.termgfx.display.Picture;
import dev.termgfx.display.Playback;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows the files of one {@code show} command, and goes on past those that are bad. */
final class Viewer {
    private static final Set<String> VIDEO_EXTENSIONS = Set.of(
            "3gp", "avi", "flv", "m2ts", "m4v", "mkv", "mov", "mp4", "mpeg", "mpg", "mts", "ogv", "ts", "webm", "wmv",
            "y4m");

    private final Console console;
    private final Display display;
    private final Layout layout;
    private final ViewerOptions options;

    Viewer(Console console, Display display, Layout layout, ViewerOptions options) {
        this.console = console;
        this.display = display;
        this.layout = layout;
        this.options = options;
    }

    static boolean writesToTerminal() throws IOException {
        try (Tty tty = Tty.controlling().orElse(null)) {
            return tty != null && tty.isStandardOutput();
        }
    }

    /** Returns the exit status. */
    int show(List<String> files) throws IOException {
        int status = Status.OK;
        try (Gallery gallery = options.perRow == null ? null : display.gallery(options.perRow, layout)) {
            for (String file : files) {
                try {
                    show(file, gallery, files.size());
                } catch (IOException | LimitExceededException | IllegalArgumentException e) {
                    if (Failures.isClosedPipe(e)) {
                        throw e;
                    }
                    String cause = Failures.describe(e);
                    boolean named = cause.startsWith(file + ": ") || cause.startsWith(Printable.text(file) + ": ");
                    console.error(named ? cause : file + ": " + cause);
                    status = Status.FAILED;
                }
            }
        }
        return status;
    }

    private void show(String file, @Nullable Gallery gallery, int fileCount) throws IOException {
        if (gallery != null) {
            gallery.add(open(file), options.captions ? file : "");
            return;
        }
        if (isVideo(file) && !options.still) {
            playVideo(file);
        } else {
            Picture picture = open(file);
            if (picture.isAnimated() && !options.still) {
                play(picture, fileCount);
            } else {
                display.print(picture, layout);
            }
        }
        if (options.captions) {
            console.out().write((Printable.text(file) + "\r\n").getBytes(StandardCharsets.UTF_8));
            console.out().flush();
        }
    }

    private Picture open(String file) throws IOException {
        if (file.equals("-")) {
            return Picture.read(console.in());
        }
        if (isUrl(file)) {
            Limits limits = Limits.defaults().with(Limit.FILE_BYTES, (long) options.maxDownloadMebibytes << 20);
            return Picture.download(URI.create(file), Duration.ofSeconds(options.timeoutSeconds), limits);
        }
        if (isVideo(file)) {
            try (FrameSource video = video(file)) {
                return Picture.of(video.next()
                        .orElseThrow(() -> new IOException("the video has no frames"))
                        .pixels());
            }
        }
        return Picture.read(Path.of(file));
    }

    private void play(Picture picture, int fileCount) throws IOException {
        try (Playback playback = display.play(picture, layout)) {
            if (options.loops != null) {
                playback.setPlayCount(options.loops);
            }
            if (playback.leaveToTerminal()) {
                return;
            }
            if (options.loops == null && (fileCount > 1 || !writesToTerminal())) {
                playback.setPlayCount(1);
            }
            playback.playToEnd();
        }
    }

    private void playVideo(String file) throws IOException {
        try (Playback playback = display.play(video(file), layout)) {
            playback.playToEnd();
        }
    }

    /** ffmpeg shrinks faster than we do, so it brings the frames down to what the layout could use at most. */
    private FrameSource video(String file) throws IOException {
        PixelSize cell = display.capabilities().cellSize().value();
        return FrameSource.video(Path.of(file), display.capabilities().grid().value().toPixels(cell));
    }

    private static boolean isUrl(String file) {
        return file.regionMatches(true, 0, "http://", 0, 7) || file.regionMatches(true, 0, "https://", 0, 8);
    }

    private static boolean isVideo(String file) {
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return VIDEO_EXTENSIONS.contains(extension) && !isUrl(file) && !Files.isDirectory(Path.of(file));
    }
}
