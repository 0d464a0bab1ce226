package dev.termgfx.kitty;

import dev.termgfx.core.Parsed;
import dev.termgfx.core.Sequence;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Random;
import java.util.zip.DeflaterInputStream;

/** Wire text for tests, in which {@code <} and {@code >} stand for the start and the end of a graphics escape code. */
final class Wire {
    private Wire() {}

    static byte[] bytes(String text) {
        return text.replace("<", "\033_G").replace(">", "\033\\").getBytes(StandardCharsets.UTF_8);
    }

    static String text(Sequence sequence) {
        return new String(sequence.toBytes(), StandardCharsets.UTF_8)
                .replace("\033_G", "<")
                .replace("\033\\", ">");
    }

    static Parsed<KittyCommand> parse(String text) {
        return KittyParser.parse(bytes(text));
    }

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    static byte[] deflate(byte[] plain) throws IOException {
        return new DeflaterInputStream(new ByteArrayInputStream(plain)).readAllBytes();
    }

    /** The signature and header of a PNG file, which is all of it that this module reads. */
    static byte[] pngStart(int width, int height) {
        return ByteBuffer.allocate(24)
                .putLong(0x89504E470D0A1A0AL)
                .putLong(0x0000000D49484452L)
                .putInt(width)
                .putInt(height)
                .array();
    }
}
