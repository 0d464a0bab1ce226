/**
 * iTerm2's {@code OSC 1337} files and reports, which WezTerm, Konsole, mlterm and others also read.
 *
 * <p>{@link dev.termgfx.iterm2.Iterm2} builds the commands. {@link dev.termgfx.iterm2.Iterm2Parser} reads them, and
 * {@link dev.termgfx.iterm2.Iterm2ReplyParser} reads what the terminal answers.
 */
@NullMarked
package dev.termgfx.iterm2;

import org.jspecify.annotations.NullMarked;
