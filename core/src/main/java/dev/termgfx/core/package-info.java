/**
 * What all protocols share.
 *
 * <p>A {@link dev.termgfx.core.Raster} holds pixels. A {@link dev.termgfx.core.Sequence} is anything that can be sent
 * to a {@link dev.termgfx.core.Terminal}, if need be through a {@link dev.termgfx.core.Passthrough}. An {@link
 * dev.termgfx.core.EscapeParser} takes a byte stream apart again, within {@link dev.termgfx.core.Limits}. Cells and
 * pixels count from 0, from the top left.
 */
@NullMarked
package dev.termgfx.core;

import org.jspecify.annotations.NullMarked;
