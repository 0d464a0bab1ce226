package dev.termgfx.imaging.codec;

import dev.termgfx.imaging.ImageException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** One chunk of a PNG file. */
final class PngChunk {
    static final String SIGNATURE = "\u0089PNG\r\n\u001A\n";

    final String type;
    final Bytes data;
    private final Bytes file;
    private final long start;

    PngChunk(Bytes file, long start) throws ImageException {
        this.file = file;
        this.start = start;
        type = file.text(start + 4, 4);
        data = file.part(start + 8, file.u32be(start));
        file.u32be(end() - 4);
    }

    static void write(String type, byte[] data, int length, OutputStream out) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        var crc = new CRC32();
        crc.update(name);
        crc.update(data, 0, length);
        out.write(ByteBuffer.allocate(8).putInt(length).put(name).array());
        out.write(data, 0, length);
        out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
    }

    PngChunk next() throws ImageException {
        return new PngChunk(file, end());
    }

    /** Returns the data, once its checksum has been compared. */
    Bytes verified() throws ImageException {
        var crc = new CRC32();
        crc.update(file.part(start + 4, data.length() + 4L).view());
        if (crc.getValue() != file.u32be(end() - 4)) {
            throw Refusals.corrupt("the checksum of the " + type + " chunk at byte " + start + " is wrong");
        }
        return data;
    }

    /** Like {@link #verified()}, for a chunk that has one length only. */
    Bytes verified(int length) throws ImageException {
        if (data.length() != length) {
            throw Refusals.corrupt("the " + type + " chunk has " + data.length() + " bytes and not " + length);
        }
        return verified();
    }

    private long end() {
        return start + 12 + data.length();
    }
}
