package dev.termgfx.conformance.rules.steps;

import dev.termgfx.conformance.rules.Failure;
import dev.termgfx.conformance.rules.TerminalUnderTest;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What every pixel of the screen should be: the background, unless a patch says otherwise. */
final class ExpectedScreen {
    private static final byte BACKGROUND = 0;
    private static final byte SIXEL_BACKGROUND = 1;
    private static final byte IGNORED = -1;

    private final Run run;
    private final PixelSize cell;
    private final int width;
    private final int height;
    private final List<Ink> inks = new ArrayList<>();
    private final byte[] inkOfPixel;

    ExpectedScreen(Run run, List<Patch> patches) {
        TerminalUnderTest terminal = run.terminal();
        this.run = run;
        cell = terminal.cellSize();
        width = terminal.grid().columns() * cell.width();
        height = terminal.grid().rows() * cell.height();
        inkOfPixel = new byte[width * height];
        inks.add(Ink.opaque("the background", terminal.background().argb()));
        inks.add(Ink.opaque("the background or black", 0));
        patches.forEach(patch -> patch.paint(this, run));
        ignore(width - cell.width(), height - cell.height(), cell.width(), cell.height());
    }

    void fill(Ink ink, int x, int y, int columns, int rows) {
        if (!inks.contains(ink)) {
            inks.add(ink);
        }
        set((byte) inks.indexOf(ink), x, y, columns, rows);
    }

    void fillWithSixelBackground(int x, int y, int columns, int rows) {
        set(SIXEL_BACKGROUND, x, y, columns, rows);
    }

    void ignore(int x, int y, int columns, int rows) {
        set(IGNORED, x, y, columns, rows);
    }

    boolean matches(Raster screenshot) {
        return firstWrongPixel(screenshot) < 0;
    }

    /** Ends the rule as failed unless the screenshot matches. */
    void require(Raster screenshot) {
        int first = firstWrongPixel(screenshot);
        if (first < 0) {
            return;
        }
        int x = first % width;
        int y = first / width;
        String expected = "%s at pixel %d,%d (row %d, column %d)"
                .formatted(inks.get(inkOfPixel[first]).name(), x, y, y / cell.height() + 1, x / cell.width() + 1);
        String found = "#%06x, and %d wrong pixels in all"
                .formatted(screenshot.argb(x, y) & 0xffffff, countWrongPixels(screenshot));
        throw run.failure(expected, found, Optional.of(new Failure.Pictures(picture(screenshot), screenshot)));
    }

    private int firstWrongPixel(Raster screenshot) {
        if (screenshot.width() != width || screenshot.height() != height) {
            throw new IllegalStateException(
                    "the screenshot is " + screenshot.size() + " but the grid is " + width + "x" + height);
        }
        int background = inks.get(BACKGROUND).argb();
        for (int y = 0, index = 0; y < height; y++) {
            for (int x = 0; x < width; x++, index++) {
                int pixel = screenshot.argb(x, y);
                boolean plainlyBlank = pixel == background && inkOfPixel[index] == BACKGROUND;
                if (!plainlyBlank && !accepts(index, pixel)) {
                    return index;
                }
            }
        }
        return -1;
    }

    private int countWrongPixels(Raster screenshot) {
        int count = 0;
        for (int index = 0; index < inkOfPixel.length; index++) {
            count += accepts(index, screenshot.argb(index % width, index / width)) ? 0 : 1;
        }
        return count;
    }

    private boolean accepts(int index, int pixel) {
        byte ink = inkOfPixel[index];
        return ink == IGNORED
                || inks.get(ink).matches(pixel)
                || (ink == SIXEL_BACKGROUND && inks.get(BACKGROUND).matches(pixel));
    }

    /** The screenshot with every wrong pixel put right, so that the two differ only where the rule is broken. */
    private Raster picture(Raster screenshot) {
        return Raster.generate(width, height, (x, y) -> {
            int index = y * width + x;
            int pixel = screenshot.argb(x, y);
            return accepts(index, pixel) ? pixel : inks.get(inkOfPixel[index]).argb();
        });
    }

    private void set(byte ink, int x, int y, int columns, int rows) {
        int left = Math.max(x, 0);
        int right = Math.min(x + columns, width);
        for (int row = Math.max(y, 0); left < right && row < Math.min(y + rows, height); row++) {
            Arrays.fill(inkOfPixel, row * width + left, row * width + right, ink);
        }
    }
}
