/** The sixel engine: puts what the sixel module paints onto the screen, as each terminal does. Not API. */
@NullMarked
package dev.termgfx.emulator.internal.sixel;

import org.jspecify.annotations.NullMarked;
