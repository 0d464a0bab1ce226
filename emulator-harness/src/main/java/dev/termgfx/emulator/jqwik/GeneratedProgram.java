package dev.termgfx.emulator.jqwik;

import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a generated program writes to a terminal, step by step. Immutable and thread-safe. */
public final class GeneratedProgram implements Sequence {
    private final List<Sequence> steps;

    GeneratedProgram(List<Sequence> steps) {
        this.steps = List.copyOf(steps);
    }

    /** Returns the steps. Each is one graphics command, or some text and its controls. */
    public List<Sequence> steps() {
        return steps;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Sequence.concat(steps).writeTo(out);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeneratedProgram that && Arrays.equals(toBytes(), that.toBytes());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toBytes());
    }

    /** Returns a shell command that writes the same bytes, so that a failure can be tried in any terminal. */
    @Override
    public String toString() {
        return Printable.printf(toBytes());
    }
}
