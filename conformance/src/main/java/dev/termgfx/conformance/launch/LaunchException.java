package dev.termgfx.conformance.launch;

import java.io.IOException;

/** A terminal, or a program that it needs, is missing or did not start. Thread-safe as far as exceptions are. */
public final class LaunchException extends IOException {
    private static final long serialVersionUID = 1L;

    LaunchException(String message) {
        super(message);
    }
}
