package dev.termgfx.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.Images;
import dev.termgfx.kitty.KittyParser;
import dev.termgfx.kitty.TransmitFrame;
import dev.termgfx.sixel.SixelDecoder;
import dev.termgfx.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of these would take more than the whole heap if it were held decoded. */
class ShowInSmallHeapTest {
    @TempDir
    Path folder;

    private static byte[] show(String protocol, String box, Path file) {
        return Programs.output(Programs.java(
                "-Xmx256m",
                Main.class,
                "show",
                "--protocol",
                protocol,
                "--size",
                box,
                "--cell",
                "10x20",
                file.toString()));
    }

    @Test
    void aPictureOf200Megapixels() throws IOException {
        byte[] stream = show("sixel", "80x30", whiteLeftHalf(16_320, 12_240));

        Raster shown = SixelDecoder.builder().build().decodeAll(stream).values().get(0);
        assertThat(shown.size()).isEqualTo(new PixelSize(800, 600));
        assertThat(shown.color(390, 590)).isEqualTo(Rgba.WHITE);
        assertThat(shown.color(410, 590)).isEqualTo(Rgba.BLACK);
    }

    @Test
    void aGifOfAThousandFrames() throws IOException {
        Animation movingDot = Animation.generate(
                new PixelSize(300, 240),
                Collections.nCopies(1000, Duration.ofMillis(20)),
                frame -> Raster.generate(300, 240, (x, y) -> y * 300 + x == frame ? 0xFFFFFFFF : 0xFF000000));
        Path gif = folder.resolve("long.gif");
        try (OutputStream out = Files.newOutputStream(gif)) {
            Images.writeGif(movingDot, out);
        }

        assertThat(KittyParser.parse(show("kitty", "30x12", gif)).values())
                .filteredOn(TransmitFrame.class::isInstance)
                .hasSize(999);
    }

    /** A PNG of one bit a pixel, which is quick to write. */
    private Path whiteLeftHalf(int width, int height) throws IOException {
        byte[] row = new byte[1 + width / 8];
        Arrays.fill(row, 1, 1 + width / 16, (byte) 0xFF);
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (OutputStream deflated = new DeflaterOutputStream(rows)) {
            for (int y = 0; y < height; y++) {
                deflated.write(row);
            }
        }
        Path file = folder.resolve("huge.png");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeLong(0x89504E470D0A1A0AL);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(width)
                            .putInt(height)
                            .put((byte) 1)
                            .array());
            chunk(out, "IDAT", rows.toByteArray());
            chunk(out, "IEND", new byte[0]);
        }
        return file;
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(US_ASCII));
        checksum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
