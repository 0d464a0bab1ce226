/**
 * Reducing a picture to few colours. A {@link dev.termgfx.imaging.color.Quantizer} chooses a
 * {@link dev.termgfx.imaging.color.Palette}; a {@link dev.termgfx.imaging.color.Dither} then gives each pixel one of
 * its colours, which makes an {@link dev.termgfx.imaging.color.IndexedRaster}.
 */
@NullMarked
package dev.termgfx.imaging.color;

import org.jspecify.annotations.NullMarked;
