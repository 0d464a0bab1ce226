/**
 * Pictures: files, resizing and animations.
 *
 * <p>{@link dev.termgfx.imaging.Images} reads and writes files in one call, and {@link dev.termgfx.imaging.ImageFile}
 * gives the header, a smaller read and other limits. {@link dev.termgfx.imaging.Rasters} resizes. An {@link
 * dev.termgfx.imaging.Animation} makes its frames as they are asked for.
 */
@NullMarked
package dev.termgfx.imaging;

import org.jspecify.annotations.NullMarked;
