package dev.termgfx.iterm2;

import dev.termgfx.core.Sequence;

/** An {@code OSC 1337} command for the terminal. Immutable and thread-safe. */
public sealed interface Iterm2Command extends Sequence permits FileTransfer, Iterm2Query {}
