package dev.termgfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final PixelSize CELL = new PixelSize(10, 20);

    @Test
    void aPartlyCoveredCellCounts() {
        assertThat(new PixelSize(21, 40).toCells(CELL)).isEqualTo(new GridSize(3, 2));
        assertThat(new CellRect(1, 2, 3, 4).toPixels(CELL)).isEqualTo(new PixelRect(10, 40, 30, 80));
    }

    @Test
    void rectanglesIntersectWithoutOverflow() {
        var huge = new CellRect(5, -2, Integer.MAX_VALUE, 4);
        assertThat(huge.intersect(new CellRect(0, 0, 80, 24))).isEqualTo(new CellRect(5, 0, 75, 2));
        assertThat(huge.contains(new CellPosition(5, 1))).isTrue();
        assertThat(huge.contains(new CellPosition(5, 2))).isFalse();
        assertThat(new PixelRect(0, 0, 2, 2)
                        .intersect(new PixelRect(3, 0, 2, 2))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aBorderDoesNotChangeTheCellAndZeroIsUnknown() {
        var grid = new GridSize(80, 24);
        assertThat(new WindowSize(grid, new PixelSize(484, 316)).cellSize()).contains(new PixelSize(6, 13));
        assertThat(new WindowSize(grid, new PixelSize(0, 0)).cellSize()).isEmpty();
        assertThat(new WindowSize(new GridSize(0, 0), CELL).cellSize()).isEmpty();
    }
}
