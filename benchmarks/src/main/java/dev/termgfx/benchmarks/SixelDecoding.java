package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import com.sun.jna.Memory;
import dev.termgfx.sixel.SixelDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Sixel bytes to pixels, on what libsixel wrote for the large photos. */
@State(Scope.Thread)
public class SixelDecoding {
    private List<byte[]> files = List.of();
    private List<Memory> nativeFiles = List.of();

    @Setup
    public void load() throws IOException {
        files = Photos.LARGE.load().stream()
                .map(SixelEncoding.Encoder.LIBSIXEL::bytes)
                .toList();
        nativeFiles = files.stream().map(Clib::copyOf).toList();
    }

    @Benchmark
    public void termgfx(Blackhole sink) {
        files.forEach(file -> sink.consume(SixelDecoder.decode(file)));
    }

    @Benchmark
    public void libsixel(Blackhole sink) {
        nativeFiles.forEach(file -> sink.consume(Libsixel.decode(file)));
    }

    static void print() throws Exception {
        var input = new SixelDecoding();
        input.load();
        List<String> node = new ArrayList<>(
                List.of("node", Tools.ROOT.resolve("benchmarks/decode-sixel.js").toString()));
        double kilobytes = 0;
        for (byte[] file : input.files) {
            node.add(Files.write(Tools.scratch(node.size() + ".six"), file).toString());
            kilobytes += file.length / 1000.0;
        }
        double ours = Timing.of(SixelDecoding.class, "termgfx").milliseconds();
        double npm = Double.parseDouble(Tools.run(node));
        double libsixel = Timing.of(SixelDecoding.class, "libsixel").milliseconds();

        Markdown.table("Sixel decoding", "decoder", "MB/s", "time against termgfx");
        Markdown.row("termgfx", number(kilobytes / ours), times(1));
        Markdown.row("npm's `sixel`", number(kilobytes / npm), times(npm / ours));
        Markdown.row("libsixel", number(kilobytes / libsixel), times(libsixel / ours));
    }
}
