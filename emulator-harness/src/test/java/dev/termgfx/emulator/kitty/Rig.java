package dev.termgfx.emulator.kitty;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.kitty.ImageId;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** An emulator of 10 by 6 cells of 10 by 20 pixels, driven by wire text in which {@code <} and {@code >} frame a command. */
final class Rig {
    static final Rgba RED = Rgba.of(255, 0, 0);
    static final Rgba GREEN = Rgba.of(0, 255, 0);
    static final Rgba BLUE = Rgba.of(0, 0, 255);

    /** The keys and payload of one pixel. */
    static final String RED_PIXEL = "f=24,s=1,v=1;/wAA";

    static final String GREEN_PIXEL = "f=24,s=1,v=1;AP8A";
    static final String BLUE_PIXEL = "f=24,s=1,v=1;AAD/";

    final Emulator terminal;

    Rig(Profile profile) {
        this(Emulator.builder().profile(profile));
    }

    Rig(Emulator.Builder builder) {
        terminal = builder.grid(new GridSize(10, 6))
                .cellSize(new PixelSize(10, 20))
                .build();
    }

    static String wire(String text) {
        return text.replace("<", "\033_G").replace(">", "\033\\");
    }

    static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the replies. */
    String send(String text) {
        terminal.write(wire(text));
        return new String(terminal.takeReplies(), StandardCharsets.UTF_8)
                .replace("\033_G", "<")
                .replace("\033\\", ">");
    }

    Rgba colorAt(int column, int row) {
        return terminal.screenshot().color(10 * column + 5, 20 * row + 10);
    }

    KittyImage image(long id) {
        return terminal.kitty().image(ImageId.of(id)).orElseThrow();
    }

    List<Long> storedIds() {
        return terminal.kitty().images().stream()
                .map(image -> image.id().map(ImageId::value).orElse(0L))
                .toList();
    }

    List<CellRect> placedCells() {
        return terminal.kitty().placements().stream().map(KittyPlacement::cells).toList();
    }
}
