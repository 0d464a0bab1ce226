package dev.termgfx.display;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.BufferedImages;
import dev.termgfx.imaging.ImageFile;
import dev.termgfx.imaging.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something to show, still or animated. A file is decoded only when it is drawn, and no more finely than it is drawn,
 * so damage past its header is reported then. A display knows a picture by its identity: keep the object, and the
 * picture is encoded and sent only once. Thread-safe.
 */
public final class Picture {
    private static final Duration DEFAULT_DOWNLOAD_TIME = Duration.ofSeconds(30);
    private static final long DEFAULT_DOWNLOAD_BYTES = 64L << 20;

    /** How long encodings of a picture are worth keeping. */
    private enum Role {
        STILL,
        RECURRING_FRAME,
        FLEETING_FRAME
    }

    private final Object identity;
    private final Role role;
    private final @Nullable ImageFile file;
    private final @Nullable Animation frames;
    private final int frameIndex;
    private final PixelSize size;
    private SoftReference<@Nullable Raster> decoded = new SoftReference<>(null);

    private Picture(ImageFile file) {
        this.identity = new Object();
        this.role = Role.STILL;
        this.file = file;
        this.frames = null;
        this.frameIndex = 0;
        this.size = file.size();
    }

    private Picture(Object identity, Role role, Animation frames, int frameIndex) {
        this.identity = identity;
        this.role = role;
        this.file = null;
        this.frames = frames;
        this.frameIndex = frameIndex;
        this.size = frames.size();
    }

    /** Pixels in memory. For raw bytes, see {@link Raster#ofRgba}. */
    public static Picture of(Raster pixels) {
        return of(Animation.of(pixels));
    }

    /** A copy of the image as it is now. */
    public static Picture of(BufferedImage image) {
        return of(BufferedImages.toRaster(image));
    }

    public static Picture of(Animation animation) {
        return new Picture(new Object(), Role.STILL, animation, 0);
    }

    /** A file that has been opened already, as with other {@link Limits}. */
    public static Picture of(ImageFile file) {
        return new Picture(file);
    }

    /** An image file. A large one is mapped and not copied, so it must not change while the picture is in use. */
    public static Picture read(Path file) throws IOException {
        return of(ImageFile.open(file));
    }

    /** The bytes of an image file, which are copied. */
    public static Picture read(byte[] file) throws IOException {
        return of(ImageFile.of(file.clone()));
    }

    /** An image file from a stream, which is read to its end and left open. */
    public static Picture read(InputStream file) throws IOException {
        return of(ImageFile.open(file));
    }

    /** Fetches an image file over HTTP or HTTPS, within 30 seconds and 64 MiB. */
    public static Picture download(URI url) throws IOException {
        long maxBytes = Math.min(DEFAULT_DOWNLOAD_BYTES, Limits.defaults().get(Limit.PAYLOAD_BYTES));
        return download(url, DEFAULT_DOWNLOAD_TIME, Limits.defaults().with(Limit.FILE_BYTES, maxBytes));
    }

    /**
     * Fetches an image file over HTTP or HTTPS, following up to five redirects. It goes to whatever host the URL names,
     * so check URLs that come from others.
     *
     * @param timeout for the whole download, however slowly the server sends
     * @param limits its {@link Limit#FILE_BYTES} bounds the download
     */
    public static Picture download(URI url, Duration timeout, Limits limits) throws IOException {
        return of(ImageFile.of(Download.fetch(url, timeout, limits), limits));
    }

    /** A frame whose encodings are found again under {@code identity} when the animation comes round. */
    static Picture frame(Object identity, Animation animation, int index) {
        return new Picture(identity, Role.RECURRING_FRAME, animation, index);
    }

    static Picture liveFrame(Raster pixels) {
        return new Picture(new Object(), Role.FLEETING_FRAME, Animation.of(pixels), 0);
    }

    /** This frame, for an encoding that is worth nothing once its placement shows something else. */
    Picture asFleeting() {
        return new Picture(identity, Role.FLEETING_FRAME, ownFrames(), frameIndex);
    }

    /** The size in the picture's own pixels. */
    public PixelSize size() {
        return size;
    }

    /** Whether it has more than one frame. */
    public boolean isAnimated() {
        return (file != null ? file.frameCount() : ownFrames().frameCount()) > 1;
    }

    /** The frames, of which a still picture has one. */
    public Animation animation() throws IOException {
        return file != null ? file.animation() : ownFrames();
    }

    @Override
    public String toString() {
        return "Picture[" + (file != null ? file : size) + "]";
    }

    Object identity() {
        return identity;
    }

    boolean isFrame() {
        return role != Role.STILL;
    }

    /** Whether it will never be shown again once it has been replaced. */
    boolean isFleeting() {
        return role == Role.FLEETING_FRAME;
    }

    /** The file, if a terminal that decodes it would show just this picture. */
    Optional<ImageFile> file() {
        return file != null && file.frameCount() == 1 && file.isStoredUpright() ? Optional.of(file) : Optional.empty();
    }

    boolean isPngFile() {
        return file().isPresent() && file().get().format() == ImageFormat.PNG;
    }

    /** The pixels of {@code area}, fine enough to be scaled to {@code shownAt}. */
    Raster pixels(PixelRect area, PixelSize shownAt) throws IOException {
        Raster whole = file == null
                ? ownFrames().frame(frameIndex)
                : decode(
                        file,
                        Math.min(size.width(), (long) shownAt.width() * size.width() / area.width()),
                        Math.min(size.height(), (long) shownAt.height() * size.height() / area.height()));
        if (area.size().area() == size.area()) {
            return whole;
        }
        int left = (int) ((long) area.x() * whole.width() / size.width());
        int top = (int) ((long) area.y() * whole.height() / size.height());
        int width = (int) ((long) area.width() * whole.width() / size.width());
        int height = (int) ((long) area.height() * whole.height() / size.height());
        return whole.crop(new PixelRect(left, top, Math.max(1, width), Math.max(1, height)));
    }

    private synchronized Raster decode(ImageFile source, long width, long height) throws IOException {
        Raster pixels = decoded.get();
        if (pixels == null || pixels.width() < width || pixels.height() < height) {
            pixels = source.read(new PixelSize((int) width, (int) height));
            decoded = new SoftReference<>(pixels);
        }
        return pixels;
    }

    private Animation ownFrames() {
        return Objects.requireNonNull(frames);
    }
}
