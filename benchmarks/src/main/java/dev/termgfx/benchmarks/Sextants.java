package dev.termgfx.benchmarks;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Paints sextant cells as Unicode defines them, the same way for termgfx and its peer. */
final class Sextants {
    /** By pattern: bit 0 is the top left sixth, bit 5 the bottom right. */
    static final List<Integer> GLYPHS =
            IntStream.range(0, 64).map(Sextants::glyph).boxed().toList();

    record Cell(int glyph, int foreground, int background) {}

    private Sextants() {}

    /** The sextant block leaves out the four patterns that older characters have. */
    private static int glyph(int pattern) {
        return switch (pattern) {
            case 0 -> ' ';
            case 0b010101 -> '▌';
            case 0b101010 -> '▐';
            case 0b111111 -> '█';
            default -> 0x1FB00 + pattern - 1 - pattern / 0b010101;
        };
    }

    static Raster paint(GridSize grid, PixelSize size, Function<CellPosition, Cell> cells) {
        Raster dots = Raster.generate(grid.columns() * 2, grid.rows() * 3, (x, y) -> {
            Cell cell = cells.apply(new CellPosition(x / 2, y / 3));
            int pattern = GLYPHS.indexOf(cell.glyph());
            if (pattern < 0) {
                throw new IllegalArgumentException("not a sextant: " + cell);
            }
            return ((pattern >> (y % 3 * 2 + x % 2)) & 1) == 1 ? cell.foreground() : cell.background();
        });
        return Raster.generate(
                size.width(),
                size.height(),
                (x, y) -> dots.argb(
                        (2 * x + 1) * dots.width() / (2 * size.width()),
                        (2 * y + 1) * dots.height() / (2 * size.height())));
    }
}
