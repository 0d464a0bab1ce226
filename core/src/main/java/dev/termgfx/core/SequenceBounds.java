package dev.termgfx.core;

import static dev.termgfx.core.Ascii.BEL;
import static dev.termgfx.core.Ascii.ESC;

/**
 * Follows a stream just far enough to tell whether it is inside an escape sequence. Unlike the parser, it lets a string
 * run through an ESC that is no terminator, and through a doubled one, because wrapped sequences contain both.
 */
final class SequenceBounds {
    private enum State {
        OUTSIDE,
        ESCAPE,
        INTERMEDIATE,
        CSI,
        STRING,
        STRING_ESCAPE
    }

    private State state = State.OUTSIDE;
    private boolean endsAtBell;

    boolean isInside() {
        return state != State.OUTSIDE;
    }

    /** Returns the index of the first byte that {@link #step} has to see, or {@code end}. */
    int skip(byte[] bytes, int start, int end) {
        return state == State.OUTSIDE || state == State.STRING ? Ascii.skipPayload(bytes, start, end) : start;
    }

    void step(int b) {
        state = switch (state) {
            case OUTSIDE -> b == ESC ? State.ESCAPE : State.OUTSIDE;
            case ESCAPE -> afterEscape(b);
            case INTERMEDIATE -> b < '0' ? State.INTERMEDIATE : State.OUTSIDE;
            case CSI -> b < '@' ? State.CSI : State.OUTSIDE;
            case STRING -> b == ESC ? State.STRING_ESCAPE : b == BEL && endsAtBell ? State.OUTSIDE : State.STRING;
            case STRING_ESCAPE -> b == '\\' ? State.OUTSIDE : State.STRING;
        };
    }

    private State afterEscape(int b) {
        if (Ascii.opensString(b)) {
            endsAtBell = b == ']';
            return State.STRING;
        }
        if (b == '[') {
            return State.CSI;
        }
        return b < ' ' ? State.ESCAPE : b < '0' ? State.INTERMEDIATE : State.OUTSIDE;
    }
}
