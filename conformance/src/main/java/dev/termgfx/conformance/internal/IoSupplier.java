package dev.termgfx.conformance.internal;

import java.io.IOException;

/** Gives a value, by I/O. */
public interface IoSupplier<T> {
    T get() throws IOException;
}
