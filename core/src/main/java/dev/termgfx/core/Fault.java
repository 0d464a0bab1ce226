package dev.termgfx.core;

import java.util.Locale;

/**
 * Something wrong in a byte stream. Parsers report faults and carry on. Immutable and thread-safe.
 *
 * @param offset where in the stream it is, or where the sequence that has it starts, counted from 0
 * @param severity whether it breaks the protocol
 * @param message the cause, in words for a person; the wording may change
 */
public record Fault(long offset, Severity severity, String message) {
    /** How bad a fault is. Immutable and thread-safe. */
    public enum Severity {
        /** Terminals tolerate it, or only some of them do. */
        WARNING,
        /** It breaks the protocol. */
        ERROR
    }

    /** Returns a fault that breaks the protocol. */
    public static Fault error(long offset, String message) {
        return new Fault(offset, Severity.ERROR, message);
    }

    /** Returns a fault that terminals tolerate. */
    public static Fault warning(long offset, String message) {
        return new Fault(offset, Severity.WARNING, message);
    }

    /** Returns whether it breaks the protocol. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return severity.name().toLowerCase(Locale.ROOT) + " at byte " + offset + ": " + message;
    }
}
