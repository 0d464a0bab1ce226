package dev.termgfx.conformance.internal.explore;

import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Printable;
import java.util.List;

/** A program, and the first way in which the two terminals differ after it. */
public record Finding(List<Sequence> steps, Aspect aspect, String description) {
    public String reproduction() {
        String question = aspect == Aspect.CURSOR ? "\033[6n" : "";
        Sequence all = Sequence.concat(Sequence.of("\033c"), Sequence.concat(steps), Sequence.of(question));
        return Printable.printf(all.toBytes()) + "; read -r _";
    }

    /** Shrinking keeps to one aspect, so that it does not slip from a rare bug to a common one. */
    enum Aspect {
        SURVIVAL,
        REPLIES,
        CURSOR,
        PIXELS
    }
}
