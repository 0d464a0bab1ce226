/**
 * The seam for adding a way to draw. A {@link dev.termgfx.display.backend.Backend} turns a
 * {@link dev.termgfx.display.backend.Tile} into an {@link dev.termgfx.display.backend.Encoding}; the display does the
 * layout, clipping, cursor movement, caching and playback around it.
 */
@NullMarked
package dev.termgfx.display.backend;

import org.jspecify.annotations.NullMarked;
