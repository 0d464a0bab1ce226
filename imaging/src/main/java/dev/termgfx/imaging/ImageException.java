package dev.termgfx.imaging;

import dev.termgfx.core.Limits;
import dev.termgfx.core.internal.Printable;
import java.io.IOException;

/**
 * A file's content gives no picture. The message names the file, where it has a name, and the cause, and is safe to
 * print to a terminal. Like any exception, it is not meant to be shared between threads.
 */
public final class ImageException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The kinds of cause. Later versions may add constants. Immutable and thread-safe. */
    public enum Reason {
        /** The file has no bytes. */
        EMPTY,

        /** The file ends too early. */
        TRUNCATED,

        /** The file is not of a known format, or uses a part of one that cannot be read. */
        UNSUPPORTED,

        /** The file breaks the rules of its format. */
        CORRUPT,

        /** The picture exceeds one of the {@link Limits}, which the message names. */
        TOO_LARGE
    }

    /** The kind of cause. */
    private final Reason reason;

    /** Makes an exception. Control characters in the message are spelled out. */
    public ImageException(Reason reason, String message) {
        super(Printable.text(message));
        this.reason = reason;
    }

    /** Returns the kind of cause. */
    public Reason reason() {
        return reason;
    }
}
