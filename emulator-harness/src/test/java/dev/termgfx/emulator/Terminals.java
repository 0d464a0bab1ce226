package dev.termgfx.emulator;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Images;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Small emulators for tests. */
final class Terminals {
    static final Rgba RED = Rgba.of(255, 0, 0);
    static final Rgba GREEN = Rgba.of(0, 255, 0);

    private Terminals() {}

    /** Returns 10 by 5 cells of 10 by 20 pixels. */
    static Emulator.Builder small(Profile profile) {
        return Emulator.builder().profile(profile).grid(new GridSize(10, 5)).cellSize(new PixelSize(10, 20));
    }

    static Emulator after(String stream) {
        return after(Profile.REFERENCE, stream);
    }

    static Emulator after(Profile profile, String stream) {
        Emulator terminal = small(profile).build();
        terminal.write(stream);
        return terminal;
    }

    static String replies(Emulator terminal) {
        return new String(terminal.takeReplies(), StandardCharsets.UTF_8);
    }

    /** Names the colour at each cell's centre, with a slash after each row, without the blanks at the ends. */
    static String colors(Emulator terminal) {
        Raster screen = terminal.screenshot();
        var map = new StringBuilder();
        for (int y = 10; y < screen.height(); y += 20) {
            for (int x = 5; x < screen.width(); x += 10) {
                Rgba color = screen.color(x, y);
                map.append(
                        color.red() > 200 && color.green() < 50
                                ? 'R'
                                : color.green() > 200 && color.red() < 50 ? 'G' : '.');
            }
            map.append('/');
        }
        return map.toString().replaceAll("\\.+/", "/").replaceAll("/+$", "");
    }

    /** Returns an inline PNG of red and green stripes, each a cell wide. */
    static String inline(String arguments, int columns, int rows) {
        Raster stripes = Raster.generate(10 * columns, 20 * rows, (x, y) -> (x / 10 % 2 == 0 ? RED : GREEN).argb());
        return file("inline=1" + arguments, Images.toPng(stripes));
    }

    static String file(String arguments, byte[] content) {
        return "\033]1337;File=" + arguments + ":" + Base64.getEncoder().encodeToString(content) + "\007";
    }
}
