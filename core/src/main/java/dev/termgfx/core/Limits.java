package dev.termgfx.core;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.core.internal.Printable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A maximum for each {@link Limit}. Decoders check them before they allocate. Immutable and thread-safe. */
public final class Limits {
    private static final String PROPERTY_PREFIX = "termgfx.limit.";

    /** Set on first use, and not as the class loads, so that a wrong property gives its own exception. */
    private static volatile @Nullable Limits defaults;

    private final Map<Limit, Long> maxima;

    private Limits(Map<Limit, Long> maxima) {
        this.maxima = Collections.unmodifiableMap(maxima);
    }

    /**
     * Returns the defaults that each {@link Limit} describes. A system property such as {@code
     * termgfx.limit.FRAMES=100000} replaces one. The properties are read once.
     *
     * @throws IllegalArgumentException if such a property names no limit, or is not a positive whole number
     */
    public static Limits defaults() {
        Limits known = defaults;
        if (known == null) {
            known = forHeap(Runtime.getRuntime().maxMemory()).overriddenBy(System.getProperties());
            defaults = known;
        }
        return known;
    }

    Limits overriddenBy(Properties properties) {
        Limits result = this;
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith(PROPERTY_PREFIX)) {
                String value = properties.getProperty(key, "").strip();
                try {
                    String name = key.substring(PROPERTY_PREFIX.length()).toUpperCase(Locale.ROOT);
                    result = result.with(Limit.valueOf(name), Long.parseLong(value));
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            Printable.text(key + "=" + value) + ": give one of " + List.of(Limit.values())
                                    + " a positive whole number",
                            e);
                }
            }
        }
        return result;
    }

    static Limits forHeap(long heapBytes) {
        Map<Limit, Long> maxima = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            maxima.put(limit, limit.defaultFor(heapBytes));
        }
        return new Limits(maxima);
    }

    /** Returns the largest amount that is allowed. */
    public long get(Limit limit) {
        return maxima.getOrDefault(limit, 0L);
    }

    /** Returns these limits with one of them changed. */
    public Limits with(Limit limit, long maximum) {
        Map<Limit, Long> changed = new EnumMap<>(maxima);
        changed.put(limit, Checks.range(limit.name(), maximum, 1, Long.MAX_VALUE));
        return new Limits(changed);
    }

    /** Returns whether the amount is allowed. A negative one, which only an overflow gives, is not. */
    public boolean allows(Limit limit, long amount) {
        return amount >= 0 && amount <= get(limit);
    }

    /**
     * Refuses an amount that is not allowed.
     *
     * @throws LimitExceededException with the message of {@link #refusal}
     */
    public void check(Limit limit, long amount) {
        if (!allows(limit, amount)) {
            throw new LimitExceededException(limit, refusal(limit, amount));
        }
    }

    /** Returns the words in which an amount is refused, for code that reports a fault and does not throw. */
    public String refusal(Limit limit, long amount) {
        return Long.toUnsignedString(amount) + " " + limit.unit + " exceed the limit " + limit + " of " + get(limit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits that && maxima.equals(that.maxima);
    }

    @Override
    public int hashCode() {
        return maxima.hashCode();
    }

    @Override
    public String toString() {
        return maxima.toString();
    }
}
