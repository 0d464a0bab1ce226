/**
 * One way to show, move and play pictures on any terminal.
 *
 * <p>A {@link dev.termgfx.display.Display} prints a {@link dev.termgfx.display.Picture} in the flow of text, or gives
 * it a {@link dev.termgfx.display.Placement} on a full screen. A {@link dev.termgfx.display.Layout} says how large it
 * is, and a {@link dev.termgfx.display.Playback} runs an animation or a live source in either place.
 */
@NullMarked
package dev.termgfx.display;

import org.jspecify.annotations.NullMarked;
