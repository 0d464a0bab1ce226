package dev.termgfx.kitty.internal;

import org.jspecify.annotations.Nullable;

/** Says why bytes from the wire cannot be read. It never leaves a parser, which turns it into a fault. */
public final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    public MalformedException(String reason) {
        this(reason, null);
    }

    public MalformedException(String reason, @Nullable Throwable cause) {
        super(reason, cause, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
