package dev.termgfx.iterm2;

import dev.termgfx.core.Sequence;

/** A terminal's answer to an {@link Iterm2Query}. Immutable and thread-safe. */
public sealed interface Iterm2Reply extends Sequence permits CellSizeReply, CapabilitiesReply {}
