package dev.termgfx.imaging;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.codec.Bytes;
import dev.termgfx.imaging.codec.Compositor;
import dev.termgfx.imaging.codec.Decoder;
import dev.termgfx.imaging.codec.Layer;
import dev.termgfx.imaging.codec.Refusals;
import dev.termgfx.imaging.codec.Signatures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * A picture file whose header has been read and whose pixels have not. It holds no open file, so there is nothing to
 * close. Thread-safe.
 */
public final class ImageFile {
    /** Up to here, decoding every pixel costs little and gives the best picture. */
    private static final long SUBSAMPLING_PAYS = 1 << 24;

    private final String name;
    private final Bytes bytes;
    private final ImageFormat format;
    private final Decoder decoder;
    private final Limits limits;

    private ImageFile(String name, Bytes bytes, Limits limits) throws ImageException {
        this.name = name;
        this.bytes = bytes;
        this.limits = limits;
        Refusals.check(limits, Limit.FILE_BYTES, bytes.length());
        format = Signatures.require(bytes);
        decoder = Decoder.open(format, bytes, limits);
    }

    /** Opens a file within the default limits. */
    public static ImageFile open(Path path) throws IOException {
        return open(path, Limits.defaults());
    }

    /**
     * Opens a file. A large one is mapped and not copied to the heap, so it must not change while it is in use.
     *
     * @throws ImageException if the file is empty, cut short, of an unknown format or too large
     */
    public static ImageFile open(Path path, Limits limits) throws IOException {
        try {
            return new ImageFile(path.toString(), Bytes.load(path, limits), limits);
        } catch (ImageException e) {
            throw named(path.toString(), e);
        }
    }

    /** Reads a stream to its end within the default limits, and leaves it open. */
    public static ImageFile open(InputStream in) throws IOException {
        return open(in, Limits.defaults());
    }

    /** Reads a stream to its end, or to {@link Limit#PAYLOAD_BYTES}, and leaves it open. */
    public static ImageFile open(InputStream in, Limits limits) throws IOException {
        return new ImageFile("", Bytes.load(in, limits), limits);
    }

    /** Opens the bytes of a file within the default limits. They are not copied, so they must not change. */
    public static ImageFile of(byte[] bytes) throws ImageException {
        return of(bytes, Limits.defaults());
    }

    /** Opens the bytes of a file. They are not copied, so they must not change. */
    public static ImageFile of(byte[] bytes, Limits limits) throws ImageException {
        return new ImageFile("", new Bytes(ByteBuffer.wrap(bytes)), limits);
    }

    /** Returns the format. */
    public ImageFormat format() {
        return format;
    }

    /** Returns the size of the upright picture. */
    public PixelSize size() {
        return decoder.size();
    }

    /** Returns whether the pixels are stored upright. If not, a viewer that ignores EXIF shows the file wrongly. */
    public boolean isStoredUpright() {
        return decoder.isStoredUpright();
    }

    /** Returns the number of frames, which is 1 for a still picture. */
    public int frameCount() {
        return Math.max(1, Layer.durations(decoder.layers()).size());
    }

    /** Returns the length of the file in bytes. */
    public long byteCount() {
        return bytes.length();
    }

    /** Returns a copy of the file as it is stored, for a terminal that decodes it itself. */
    public byte[] toBytes() {
        return bytes.toArray();
    }

    /**
     * Decodes the picture, or the first frame, at its full size.
     *
     * @throws ImageException if it is damaged, or has more pixels than {@link Limit#PIXELS}
     */
    public Raster read() throws ImageException {
        return decode(1);
    }

    /**
     * Decodes the picture, or the first frame, for use at the given size. A huge PNG, JPEG, BMP or TIFF is subsampled
     * while it is read, to no less than twice that size, or further if {@link Limit#PIXELS} demands it. Any other
     * picture comes at its full size. The caller resizes the result.
     */
    public Raster read(PixelSize wanted) throws ImageException {
        PixelSize size = size();
        int step = 1;
        if (decoder.canSubsample() && limits.allows(Limit.FILE_PIXELS, size.area())) {
            if (size.area() > SUBSAMPLING_PAYS) {
                int across = size.width() / Math.max(1, wanted.width());
                int down = size.height() / Math.max(1, wanted.height());
                step = Math.max(1, Math.min(across, down) / 2);
            }
            while (!limits.allows(Limit.PIXELS, Decoder.subsampled(size, step).area())) {
                step++;
            }
        }
        return decode(step);
    }

    /**
     * Returns the frames, which are decoded as they are asked for. A still picture is decoded now, as by {@code
     * read(size())}.
     */
    public Animation animation() throws ImageException {
        if (frameCount() == 1) {
            return Animation.of(read(size())).withPlayCount(decoder.playCount());
        }
        Compositor compositor = reporting(() -> new Compositor(size(), decoder.layers(), limits));
        Animation.Frames frames = index -> reporting(() -> compositor.frame(index));
        return Animation.generate(size(), Layer.durations(decoder.layers()), frames)
                .withPlayCount(decoder.playCount());
    }

    @Override
    public String toString() {
        return format + " " + size() + (frameCount() == 1 ? "" : ", " + frameCount() + " frames");
    }

    private Raster decode(int step) throws ImageException {
        // No lambda here: the first one in a process costs tens of milliseconds.
        try {
            Refusals.check(limits, Limit.FILE_PIXELS, size().area());
            Refusals.check(
                    limits, Limit.PIXELS, Decoder.subsampled(size(), step).area());
            return decoder.decode(step);
        } catch (ImageException e) {
            throw named(name, e);
        }
    }

    private <T> T reporting(Step<T> step) throws ImageException {
        try {
            return step.run();
        } catch (ImageException e) {
            throw named(name, e);
        }
    }

    private static ImageException named(String name, ImageException cause) {
        if (name.isEmpty()) {
            return cause;
        }
        var named = new ImageException(cause.reason(), name + ": " + cause.getMessage());
        named.initCause(cause);
        return named;
    }

    private interface Step<T> {
        T run() throws ImageException;
    }
}
