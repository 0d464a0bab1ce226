package dev.termgfx.kitty;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.DeflaterInputStream;

/** The bytes of a payload, wherever they come from. */
sealed interface Content {
    /** Reads the content from its start, block by block. */
    interface Reader {
        /** Fills the block, which has a multiple of 12 bytes, and returns the count: less only at the end. */
        int read(byte[] block) throws IOException;
    }

    Reader open();

    /** Returns the length, or -1 if it is not known before the end. */
    long length();

    /** Returns the bytes, which must not be changed. */
    byte[] bytes();

    Content deflated();

    /** Returns whether both have the same bytes. Streams, which cannot be read twice, equal only themselves. */
    static boolean same(Content one, Content other) {
        return one.equals(other)
                || (one.length() >= 0 && one.length() == other.length() && Arrays.equals(one.bytes(), other.bytes()));
    }

    /** Bytes in memory. */
    final class Bytes implements Content {
        private final byte[] bytes;

        Bytes(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public Reader open() {
            return new Reader() {
                private int position;

                @Override
                public int read(byte[] block) {
                    int count = Math.min(block.length, bytes.length - position);
                    System.arraycopy(bytes, position, block, 0, count);
                    position += count;
                    return count;
                }
            };
        }

        @Override
        public long length() {
            return bytes.length;
        }

        @Override
        public byte[] bytes() {
            return bytes;
        }

        @Override
        public Content deflated() {
            return new Bytes(Compressor.compress(bytes));
        }
    }

    /** The pixels of a raster, which are packed a block at a time and never as a whole. */
    record Packed(Raster raster, int channels) implements Content {
        @Override
        public Reader open() {
            return new PixelPacker(Pixels.of(raster), channels);
        }

        @Override
        public long length() {
            return raster.size().area() * channels;
        }

        @Override
        public byte[] bytes() {
            byte[] samples = new byte[Math.toIntExact(length())];
            new PixelPacker(Pixels.of(raster), channels).read(samples);
            return samples;
        }

        @Override
        public Content deflated() {
            return new Bytes(Compressor.compress(this));
        }
    }

    /** A stream, which is read once, while the command is written. */
    final class Streamed implements Content {
        private final InputStream stream;
        private final AtomicBoolean used;

        Streamed(InputStream stream, AtomicBoolean used) {
            this.stream = stream;
            this.used = used;
        }

        @Override
        public Reader open() {
            if (used.getAndSet(true)) {
                throw new IllegalStateException("a payload from a stream can be written only once");
            }
            return block -> stream.readNBytes(block, 0, block.length);
        }

        @Override
        public long length() {
            return -1;
        }

        @Override
        public byte[] bytes() {
            throw new IllegalStateException("a payload from a stream can only be written");
        }

        @Override
        public Content deflated() {
            return new Streamed(new DeflaterInputStream(stream), used);
        }
    }
}
