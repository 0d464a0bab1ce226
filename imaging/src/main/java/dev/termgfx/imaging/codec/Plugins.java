package dev.termgfx.imaging.codec;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFormat;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStreamImpl;

/** The one place where ImageIO reads. Whatever a plug-in throws becomes an {@link ImageException}. */
final class Plugins {
    private Plugins() {}

    /** Tries each reader of the format in turn, and reports the first one's complaint if none succeeds. */
    static Raster read(PluginDecoder picture, int step) throws ImageException {
        ImageException first = null;
        Iterator<ImageReader> readers =
                ImageIO.getImageReadersByFormatName(picture.format().name());
        while (readers.hasNext()) {
            ImageReader reader = readers.next();
            try (var in = new BufferStream(picture.file().view())) {
                reader.setInput(in, true, true);
                return read(reader, picture, step);
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // Plug-ins size arrays and follow links by fields that only they read, hence the two errors.
                first = first == null ? refusal(picture.format(), e) : first;
            } finally {
                reader.dispose();
            }
        }
        throw first != null ? first : Refusals.unsupported("no ImageIO plug-in reads " + picture.format());
    }

    private static Raster read(ImageReader reader, PluginDecoder picture, int step) throws IOException {
        // The limits were checked against our reading of the header, so the plug-in's has to agree.
        if (reader.getWidth(0) != picture.stored().width()
                || reader.getHeight(0) != picture.stored().height()) {
            throw Refusals.corrupt("the headers disagree on the size");
        }
        ImageReadParam parameters = reader.getDefaultReadParam();
        parameters.setSourceSubsampling(step, step, 0, 0);
        return AwtPixels.toRaster(reader.read(0, parameters), picture.orientation());
    }

    private static ImageException refusal(ImageFormat format, Throwable thrown) {
        if (thrown instanceof ImageException ours) {
            return ours;
        }
        boolean ranOut = thrown instanceof EOFException || thrown.getCause() instanceof EOFException;
        String detail = Objects.requireNonNullElse(
                thrown.getMessage(), thrown.getClass().getSimpleName());
        ImageException refusal = ranOut
                ? Refusals.truncated()
                : Refusals.corrupt("the " + format + " data cannot be decoded (" + detail + ")");
        refusal.initCause(thrown);
        return refusal;
    }

    /** ImageIO's own streams would copy the file to a cache. */
    private static final class BufferStream extends ImageInputStreamImpl {
        private final ByteBuffer bytes;

        BufferStream(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            bitOffset = 0;
            return streamPos < length() ? bytes.get((int) streamPos++) & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            bitOffset = 0;
            if (streamPos >= length()) {
                return length == 0 ? 0 : -1;
            }
            int count = (int) Math.min(length, length() - streamPos);
            bytes.get((int) streamPos, target, offset, count);
            streamPos += count;
            return count;
        }

        @Override
        public long length() {
            return bytes.limit();
        }
    }
}
