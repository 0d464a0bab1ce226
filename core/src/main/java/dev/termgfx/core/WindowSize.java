package dev.termgfx.core;

import java.util.Optional;

/**
 * The size of a terminal's window as the system reports it. Immutable and thread-safe.
 *
 * @param grid the size in cells; empty when unknown
 * @param pixels the size in pixels, which some terminals give with their border; empty when unknown
 */
public record WindowSize(GridSize grid, PixelSize pixels) {
    /** Returns the size of one cell, rounded down, or nothing when the report does not give it. */
    public Optional<PixelSize> cellSize() {
        if (grid.isEmpty()) {
            return Optional.empty();
        }
        var cell = new PixelSize(pixels.width() / grid.columns(), pixels.height() / grid.rows());
        return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
    }
}
