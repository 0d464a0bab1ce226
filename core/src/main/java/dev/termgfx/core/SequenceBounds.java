package dev.termgfx.core;

import static dev.termgfx.core.Ascii.BEL;
import static dev.termgfx.core.Ascii.ESC;

/**
 * Follows a stream just far enough to tell whether it is inside an escape sequence. Unlike the parser, it lets a string
 * run through an ESC that is no terminator, and a tmux wrapper through a doubled one, so that wrappers can nest.
 */
final class SequenceBounds {
    private static final String TMUX = "tmux;";

    private enum State {
        OUTSIDE,
        ESCAPE,
        INTERMEDIATE,
        CSI,
        DCS_START,
        STRING,
        STRING_ESCAPE
    }

    private State state = State.OUTSIDE;
    private boolean endsAtBell;
    private int tmuxMatched;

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
            case DCS_START -> atDcsStart(b);
            case STRING -> inString(b);
            case STRING_ESCAPE -> afterEscapeInString(b);
        };
    }

    private State atDcsStart(int b) {
        if (b != TMUX.charAt(tmuxMatched)) {
            return inString(b);
        }
        return ++tmuxMatched == TMUX.length() ? State.STRING : State.DCS_START;
    }

    private State inString(int b) {
        return b == ESC ? State.STRING_ESCAPE : b == BEL && endsAtBell ? State.OUTSIDE : State.STRING;
    }

    private State afterEscapeInString(int b) {
        if (b == '\\') {
            return State.OUTSIDE;
        }
        return tmuxMatched == TMUX.length() ? State.STRING : inString(b);
    }

    private State afterEscape(int b) {
        if (Ascii.opensString(b)) {
            endsAtBell = b == ']';
            tmuxMatched = 0;
            return b == 'P' ? State.DCS_START : State.STRING;
        }
        if (b == '[') {
            return State.CSI;
        }
        return b < ' ' ? State.ESCAPE : b < '0' ? State.INTERMEDIATE : State.OUTSIDE;
    }
}
