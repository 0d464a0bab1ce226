package dev.termgfx.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.Protocol;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;

/** Printing into a stream, for tests of the bytes themselves. */
final class Streams {
    private Streams() {}

    static Capabilities.Builder speaking(Protocol protocol) {
        return Capabilities.builder().protocol(protocol).cellSize(new PixelSize(10, 20));
    }

    static byte[] printed(Capabilities.Builder capabilities, Picture picture, Layout layout) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Display display =
                Display.builder().output(out).capabilities(capabilities.build()).open()) {
            display.print(picture, layout);
        }
        return out.toByteArray();
    }

    static String printedText(Capabilities.Builder capabilities, Raster pixels) throws IOException {
        return new String(printed(capabilities, Picture.of(pixels), Layout.original()), UTF_8);
    }

    /** Pixels that do not compress, in eight colours that every protocol has exactly. */
    static Raster noise(int width, int height) {
        Random random = new Random(6);
        return Raster.generate(width, height, (x, y) -> 0xFF000000 | (random.nextInt() & 0x010101) * 0xFF);
    }
}
