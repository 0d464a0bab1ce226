/**
 * A terminal in process, for tests. Start at {@link dev.termgfx.emulator.Emulator}; a
 * {@link dev.termgfx.emulator.Profile} says which real terminal it behaves like.
 */
@NullMarked
package dev.termgfx.emulator;

import org.jspecify.annotations.NullMarked;
