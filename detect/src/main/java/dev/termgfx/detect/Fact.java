package dev.termgfx.detect;

import dev.termgfx.core.internal.Printable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing known about a terminal, and how it is known. Immutable and thread-safe.
 *
 * @param <T> the type of the value
 */
public final class Fact<T> {
    private final T value;
    private final Source source;
    private final String reason;

    Fact(T value, Source source, String reason) {
        this.value = Objects.requireNonNull(value, "value");
        this.source = source;
        this.reason = Printable.text(reason);
    }

    /** Returns what is known. */
    public T value() {
        return value;
    }

    /** Returns the kind of evidence. */
    public Source source() {
        return source;
    }

    /** Returns the evidence in a few words for people. It has no control characters, and its wording may change. */
    public String reason() {
        return reason;
    }

    /** Returns another value that rests on the same evidence. */
    <U> Fact<U> implies(U other) {
        return new Fact<>(other, source, reason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fact<?> fact
                && value.equals(fact.value)
                && source == fact.source
                && reason.equals(fact.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, source, reason);
    }

    @Override
    public String toString() {
        return value + " (" + source + ": " + reason + ")";
    }
}
