/** Reading the body of a sixel string, for the decoder, the parser and the emulator. Not API. */
@NullMarked
package dev.termgfx.sixel.internal;

import org.jspecify.annotations.NullMarked;
