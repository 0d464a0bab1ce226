/**
 * The file formats. PNG, GIF and WebP are decoded here, without AWT. For JPEG, BMP and TIFF the headers are read here
 * and the pixels by ImageIO.
 */
@NullMarked
package dev.termgfx.imaging.codec;

import org.jspecify.annotations.NullMarked;
