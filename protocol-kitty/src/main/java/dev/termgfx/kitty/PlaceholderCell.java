package dev.termgfx.kitty;

import dev.termgfx.core.CellPosition;
import java.util.Optional;

/**
 * What one placeholder stands for. Immutable and thread-safe.
 *
 * @param image the image that it shows
 * @param placementId the virtual placement, or nothing if the terminal may pick any
 * @param cell the cell of that placement's grid
 */
public record PlaceholderCell(ImageId image, Optional<PlacementId> placementId, CellPosition cell) {}
