package dev.termgfx.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * All that a protocol's parser found in a whole stream. Immutable and thread-safe.
 *
 * @param <T> the commands or replies of that protocol
 * @param values what could be read, in order
 * @param faults what was wrong, in order
 */
public record Parsed<T>(List<T> values, List<Fault> faults) {
    /** Copies both lists. */
    public Parsed {
        values = List.copyOf(values);
        faults = List.copyOf(faults);
    }

    /** Feeds a whole stream to the protocol parser that {@code parser} makes, and collects what it reports. */
    public static <T> Parsed<T> from(byte[] bytes, Function<ParseListener<T>, EscapeListener> parser) {
        return from(bytes, EscapeParser.builder(), parser);
    }

    /** Like {@link #from(byte[], Function)}, with the options of {@code syntax}. */
    public static <T> Parsed<T> from(
            byte[] bytes, EscapeParser.Builder syntax, Function<ParseListener<T>, EscapeListener> parser) {
        List<T> values = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        EscapeParser escapes = syntax.build(parser.apply(new ParseListener<>() {
            @Override
            public void parsed(T value, long offset) {
                values.add(value);
            }

            @Override
            public void fault(Fault fault) {
                faults.add(fault);
            }
        }));
        escapes.feed(bytes);
        escapes.finish();
        return new Parsed<>(values, faults);
    }
}
