/** The {@code termgfx} command: arguments in, library calls, text out. Not API. */
@NullMarked
package dev.termgfx.cli;

import org.jspecify.annotations.NullMarked;
