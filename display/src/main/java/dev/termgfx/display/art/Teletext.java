package dev.termgfx.display.art;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Limits;
import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Pixels;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Pictures as rows of a teletext page: 7-bit codes of the G1 mosaic set (ETSI EN 300 706), one byte a cell, without
 * parity. The picture is stretched over the cells and laid over black. Thread-safe.
 */
public final class Teletext {
    private static final int MOSAIC_WIDTH = 2;
    private static final int MOSAIC_HEIGHT = 3;

    private Teletext() {}

    /** Mosaic codes alone, set where the picture is bright. The page must select mosaics before each row. */
    public static List<byte[]> mosaics(Raster image, GridSize size) {
        return rows(image, size, TeletextRow::whiteOnBlack);
    }

    /**
     * Mosaics with colour attributes. An attribute takes a cell of its own, so they stand where they lower the row's
     * error the most; the first cell of a row always selects a mosaic colour.
     */
    public static List<byte[]> coloredMosaics(Raster image, GridSize size) {
        return rows(image, size, TeletextRow::withAttributes);
    }

    private static List<byte[]> rows(Raster image, GridSize size, Function<TeletextRow, byte[]> encoder) {
        CharacterArt.checkSize(size, MOSAIC_WIDTH * MOSAIC_HEIGHT, Limits.defaults());
        int[] dots = AreaSampler.sample(image, MOSAIC_WIDTH * size.columns(), MOSAIC_HEIGHT * size.rows())
                .toArgb();
        for (int i = 0; i < dots.length; i++) {
            dots[i] = Pixels.over(dots[i], 0xFF000000);
        }
        return IntStream.range(0, size.rows())
                .mapToObj(row -> encoder.apply(new TeletextRow(dots, row, size.columns())))
                .toList();
    }
}
