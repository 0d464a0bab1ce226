/** What the emulator holds of the kitty graphics protocol, and how a profile speaks it. */
@NullMarked
package dev.termgfx.emulator.kitty;

import org.jspecify.annotations.NullMarked;
