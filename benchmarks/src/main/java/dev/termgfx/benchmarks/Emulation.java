package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;

import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** The emulator, which has no peer on the JVM. */
@State(Scope.Thread)
public class Emulation {
    private final byte[] text = "The quick brown fox jumps over the lazy dog, and then does it again.\r\n"
            .repeat(100_000)
            .getBytes(StandardCharsets.US_ASCII);

    @Benchmark
    public Emulator create() {
        return Emulator.of(Profile.REFERENCE);
    }

    @Benchmark
    public Emulator scroll() {
        Emulator terminal = create();
        terminal.write(text);
        return terminal;
    }

    static void print() throws RunnerException {
        double kilobytes = new Emulation().text.length / 1000.0;
        double scroll = Timing.of(Emulation.class, "scroll").milliseconds();
        double create = Timing.of(Emulation.class, "create").milliseconds();

        Markdown.table("The emulator", "work", "result");
        Markdown.row("Plain text, scrolling", number(kilobytes / scroll) + " MB/s");
        Markdown.row("A new emulator", number(create * 1000) + " µs");
    }
}
