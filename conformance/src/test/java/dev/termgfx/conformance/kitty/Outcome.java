package dev.termgfx.conformance.kitty;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a terminal made of a program: its replies, cursor reports among them, and the screen at each look. */
record Outcome(String replies, List<Raster> screens) {
    /** The renderers round differently, most of all in dark colours. */
    private static final int TOLERANCE = 4;

    /** Of two replies only the code is compared: one tells kitty's inner ids, and the other has libpng's words. */
    private static final String PRIVATE_WORDS = "(ENOENT(?=:(One of the ancestors|an ancestor))|EBADPNG)[^\033]*";

    /** Returns the first way in which the emulator's outcome differs from this one of the real terminal. */
    Optional<String> differenceFrom(Outcome emulated, PixelSize cell) {
        String[] real = comparableReplies();
        String[] ours = emulated.comparableReplies();
        int at = Arrays.mismatch(real, ours);
        if (at >= 0) {
            return Optional.of("reply " + at + ": kitty sent " + quote(real, at) + ", the emulator " + quote(ours, at));
        }
        return IntStream.range(0, screens.size())
                .mapToObj(look -> difference(screens.get(look), emulated.screens.get(look), cell)
                        .map(text -> "look " + look + ": " + text))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private String[] comparableReplies() {
        return replies.replaceAll(PRIVATE_WORDS, "$1").split("(?=\033[_\\[])");
    }

    private static String quote(String[] replies, int index) {
        return index < replies.length ? replies[index].replace("\033", "\\e") : "nothing";
    }

    private static Optional<String> difference(Raster real, Raster ours, PixelSize cell) {
        for (int y = cell.height() / 2; y < real.height(); y += cell.height()) {
            for (int x = cell.width() / 2; x < real.width(); x += cell.width()) {
                if (!isClose(real.color(x, y), ours.color(x, y))) {
                    return Optional.of(new CellPosition(x / cell.width(), y / cell.height()) + " is " + real.color(x, y)
                            + " in kitty and " + ours.color(x, y) + " in the emulator");
                }
            }
        }
        return Optional.empty();
    }

    static boolean isClose(Rgba one, Rgba other) {
        return Math.abs(one.red() - other.red()) <= TOLERANCE
                && Math.abs(one.green() - other.green()) <= TOLERANCE
                && Math.abs(one.blue() - other.blue()) <= TOLERANCE;
    }
}
