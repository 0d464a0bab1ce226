/** The default quantizer and dither on flat arrays, so that the sixel encoder can run them strip by strip. Not API. */
@NullMarked
package dev.termgfx.imaging.color.internal;

import org.jspecify.annotations.NullMarked;
