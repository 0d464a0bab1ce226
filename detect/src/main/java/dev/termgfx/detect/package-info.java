/**
 * Finds out what a terminal can draw, quickly and without harm.
 *
 * <p>{@link dev.termgfx.detect.Detector} asks the terminal and gives {@link dev.termgfx.detect.Capabilities}, in which
 * each {@link dev.termgfx.detect.Fact} says where it came from. {@link dev.termgfx.detect.Tty} is the real terminal.
 * A program that owns its input runs an {@link dev.termgfx.detect.Exchange} itself, or wraps its JLine terminal in a
 * {@link dev.termgfx.detect.JLineAdapter}.
 */
@NullMarked
package dev.termgfx.detect;

import org.jspecify.annotations.NullMarked;
