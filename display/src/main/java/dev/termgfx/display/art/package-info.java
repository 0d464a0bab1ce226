/**
 * Pictures made of text, for terminals without a graphics protocol and for toolkits that draw cell by cell.
 *
 * <p>{@link dev.termgfx.display.art.CharacterArt} turns pixels into {@link dev.termgfx.display.art.StyledRows}, which
 * can be read cell by cell or written as ANSI text or HTML. {@link dev.termgfx.display.art.Teletext} makes mosaic rows.
 */
@NullMarked
package dev.termgfx.display.art;

import org.jspecify.annotations.NullMarked;
