package dev.termgfx.emulator.sixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.emulator.ShownImage;
import dev.termgfx.imaging.Images;
import dev.termgfx.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The screens that a real VT340 showed. Every pixel that we paint must match; everywhere else the capture may have
 * only its background or its text, whose font is not ours. */
class Vt340CaptureTest {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 480;
    private static final Rgba TEXT = Rgba.of(117, 117, 117);

    /** The hardware has 16 levels a channel: it shows 70% as 74%. */
    private static final int COLOR_TOLERANCE = 10;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "background_select",
                "background_select_2",
                "cursor_position",
                "image_movement",
                "image_overlap",
                "macro_aspect_ratio",
                "margin_clipping",
                "raster_aspect_ratio",
                "raster_dimensions",
                "repeat_introducer",
                "scrolling",
                "sixel_display_mode",
                "unexpected"
            })
    void drawsTheSixelPixelsOfTheHardware(String name) throws IOException {
        Raster capture = Images.read(Corpus.path("vt340/" + name + ".png"));
        Emulator terminal = Emulator.of(Profile.VT340);
        terminal.write(Files.readAllBytes(Corpus.path("vt340/" + name + ".stream")));
        int[] painted = sixelPixels(terminal);
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < painted.length; i++) {
            Rgba captured = capture.color(i % WIDTH, i / WIDTH);
            boolean agrees = painted[i] == 0
                    ? isNear(captured, Rgba.BLACK) || isNear(captured, TEXT)
                    : isNear(captured, Rgba.ofArgb(painted[i]));
            if (!agrees) {
                wrong.add(String.format("%d,%d is %08x for %s", i % WIDTH, i / WIDTH, painted[i], captured));
            }
        }
        assertThat(wrong.stream().limit(5)).as("%d wrong pixels", wrong.size()).isEmpty();
    }

    /** The screen without its text: 0 where no picture has painted. */
    private static int[] sixelPixels(Emulator terminal) {
        int[] screen = new int[WIDTH * HEIGHT];
        for (ShownImage image : terminal.images()) {
            PixelRect area = image.cells().toPixels(terminal.cellSize());
            int[] pixels = image.raster().toArgb();
            for (int i = 0; i < pixels.length; i++) {
                screen[(area.y() + i / area.width()) * WIDTH + area.x() + i % area.width()] |= pixels[i];
            }
        }
        return screen;
    }

    private static boolean isNear(Rgba one, Rgba other) {
        return Math.abs(one.red() - other.red()) <= COLOR_TOLERANCE
                && Math.abs(one.green() - other.green()) <= COLOR_TOLERANCE
                && Math.abs(one.blue() - other.blue()) <= COLOR_TOLERANCE;
    }
}
