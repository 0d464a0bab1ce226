/** The engine for iTerm2's inline images, downloads and reports. */
@NullMarked
package dev.termgfx.emulator.internal.iterm2;

import org.jspecify.annotations.NullMarked;
