/** Compares screenshots with PNG files. It needs no test library: a mismatch is a plain {@link AssertionError}. */
@NullMarked
package dev.termgfx.emulator.snapshot;

import org.jspecify.annotations.NullMarked;
