/** The seam between the text terminal and the engines of the graphics protocols. */
@NullMarked
package dev.termgfx.emulator.internal;

import org.jspecify.annotations.NullMarked;
