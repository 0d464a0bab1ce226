package dev.termgfx.kitty;

import dev.termgfx.core.Sequence;

/**
 * One command of the kitty graphics protocol, however many chunks it takes on the wire. Commands are values: two are
 * equal when they write the same bytes. Immutable and thread-safe, unless a {@link Payload#stream} is involved.
 */
public sealed interface KittyCommand extends Sequence
        permits Transmit, TransmitAndPlace, Query, Place, Delete, TransmitFrame, Animate, Compose {
    /** Returns which replies the terminal leaves out. */
    Quiet quiet();
}
