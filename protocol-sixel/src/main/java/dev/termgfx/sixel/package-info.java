/**
 * DEC's sixel graphics and the control sequences around it. {@link dev.termgfx.sixel.SixelEncoder} and
 * {@link dev.termgfx.sixel.SixelDecoder} convert between pixels and sixel, {@link dev.termgfx.sixel.Sixel} builds
 * commands by hand, and {@link dev.termgfx.sixel.SixelParser} and {@link dev.termgfx.sixel.SixelReplyParser} read them
 * back from a byte stream.
 */
@NullMarked
package dev.termgfx.sixel;

import org.jspecify.annotations.NullMarked;
