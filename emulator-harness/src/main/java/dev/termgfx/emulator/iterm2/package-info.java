/** How the emulator draws iTerm2's inline images. */
@NullMarked
package dev.termgfx.emulator.iterm2;

import org.jspecify.annotations.NullMarked;
