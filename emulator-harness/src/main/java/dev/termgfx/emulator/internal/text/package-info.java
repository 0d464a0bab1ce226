/** The text terminal: cells, cursor, margins and modes, and the controls that change them. */
@NullMarked
package dev.termgfx.emulator.internal.text;

import org.jspecify.annotations.NullMarked;
