package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
    @Test
    void whatPeopleBringWorksAndWhatIsAbsurdIsRefusedIn256Megabytes() {
        String report = new String(Programs.output(Programs.java("-Xmx256m", Scenes.class)), StandardCharsets.UTF_8);
        assertThat(report.lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("200 megapixels of PNG: 4080x3060"),
                        line -> assertThat(line).isEqualTo("1000 frames: 1000"),
                        line -> assertThat(line)
                                .startsWith("absurd PNG: too large")
                                .contains("FILE_PIXELS"),
                        line -> assertThat(line).startsWith("hollow PNG: cut short"),
                        line -> assertThat(line)
                                .startsWith("wide PNG: too large")
                                .contains("PIXELS"),
                        line -> assertThat(line).startsWith("bomb: damaged: the data inflates far past"),
                        line -> assertThat(line).startsWith("absurd GIF: too large"),
                        line -> assertThat(line)
                                .startsWith("a million frames: too large")
                                .contains("FRAMES"),
                        line -> assertThat(line).startsWith("endless stream: too large"),
                        line -> assertThat(line).isEqualTo("200 megapixels of JPEG: 4080x3060"));
    }

    @Test
    void pngIsReadAndWrittenWithoutAwt() {
        String report =
                new String(Programs.output(Programs.java("-verbose:class", RoundTrip.class)), StandardCharsets.UTF_8);
        assertThat(report).contains("PngDecoder").doesNotContain("java.awt", "javax.imageio");
    }

    static final class RoundTrip {
        public static void main(String[] arguments) throws IOException {
            Images.read(Images.toPng(Raster.filled(2, 2, Rgba.WHITE)));
        }
    }

    static final class Scenes {
        private static final String GIF_FRAME = "!\u00F9\4\0\2\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0";

        public static void main(String[] arguments) throws Exception {
            show(
                    "200 megapixels of PNG",
                    () -> Images.read(png(16_320, 12_240, 2041L * 12_240)).size());
            show("1000 frames", () -> play(gif(800, 1000)));
            show("absurd PNG", () -> Images.read(png(Integer.MAX_VALUE, Integer.MAX_VALUE, 10)));
            show("hollow PNG", () -> Images.read(png(30_000, 30_000, 10)));
            show("wide PNG", () -> Images.read(png(1 << 30, 1, 10)));
            show("bomb", () -> Images.read(png(8, 8, 20_000_000)));
            show("absurd GIF", () -> play(gif(30_000, 2)));
            show("a million frames", () -> play(gif(1, 1_000_000)));
            show("endless stream", () -> Images.read(new Endless()));
            show(
                    "200 megapixels of JPEG",
                    () -> Images.read(flatJpeg(16_320, 12_240)).size());
        }

        private static void show(String scene, Callable<Object> action) throws Exception {
            try {
                System.out.println(scene + ": " + action.call());
            } catch (ImageException e) {
                System.out.println(scene + ": " + e.getMessage());
            }
        }

        private static int play(byte[] file) throws ImageException {
            Animation animation = ImageFile.of(file).animation();
            for (int i = 0; i < animation.frameCount(); i++) {
                animation.frame(i);
            }
            return animation.frameCount();
        }

        private static byte[] gif(int side, int frames) {
            String length = "" + (char) (side & 0xFF) + (char) (side >> 8);
            return latin1("GIF89a" + length + length + "\0\0\0" + GIF_FRAME.repeat(frames) + ";");
        }

        /** One grey component whose Huffman tables have one code each: no change, and end of block. */
        private static byte[] flatJpeg(int width, int height) {
            String oneCode = "\1" + "\0".repeat(16);
            String size =
                    "" + (char) (height >> 8) + (char) (height & 0xFF) + (char) (width >> 8) + (char) (width & 0xFF);
            return latin1("\377\330\377\333\0C\0" + "\1".repeat(64)
                    + "\377\300\0\13\10" + size + "\1\1\21\0"
                    + "\377\304\0\24\0" + oneCode + "\377\304\0\24\20" + oneCode
                    + "\377\332\0\10\1\1\0\0?\0" + "\0".repeat(width / 8 * (height / 8) / 4) + "\377\331");
        }

        /** A one-bit PNG whose data is this many zeros. */
        private static byte[] png(int width, int height, long zeros) throws IOException {
            var data = new ByteArrayOutputStream();
            try (var deflating = new DeflaterOutputStream(data)) {
                for (long left = zeros; left > 0; left -= 65_536) {
                    deflating.write(new byte[(int) Math.min(left, 65_536)]);
                }
            }
            var file = new ByteArrayOutputStream();
            file.write(latin1("\211PNG\r\n\32\n"));
            file.write(chunk(
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(width)
                            .putInt(height)
                            .put((byte) 1)
                            .array()));
            file.write(chunk("IDAT", data.toByteArray()));
            file.write(chunk("IEND", new byte[0]));
            return file.toByteArray();
        }

        private static byte[] chunk(String type, byte[] data) {
            ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                    .putInt(data.length)
                    .put(latin1(type))
                    .put(data);
            var crc = new CRC32();
            crc.update(chunk.array(), 4, data.length + 4);
            return chunk.putInt((int) crc.getValue()).array();
        }

        private static byte[] latin1(String text) {
            return text.getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    private static final class Endless extends InputStream {
        @Override
        public int read() {
            return 0;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            return length;
        }
    }
}
