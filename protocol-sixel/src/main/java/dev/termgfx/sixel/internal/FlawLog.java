package dev.termgfx.sixel.internal;

import dev.termgfx.core.Fault;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the first flaw of each kind in one string, so that a broken picture does not give a million faults. */
public final class FlawLog {
    private final @Nullable Consumer<Fault> receiver;
    private final boolean[] reported = new boolean[Flaw.values().length];

    /** Where the command that is being carried out starts in the stream. */
    long commandOffset;

    /** With no receiver, it drops everything. */
    public FlawLog(@Nullable Consumer<Fault> receiver) {
        this.receiver = receiver;
    }

    void report(Flaw flaw) {
        report(flaw, commandOffset);
    }

    @SuppressWarnings("EnumOrdinal") // an index that never leaves this object
    void report(Flaw flaw, long offset) {
        if (receiver != null && !reported[flaw.ordinal()]) {
            reported[flaw.ordinal()] = true;
            receiver.accept(flaw.at(offset));
        }
    }
}
