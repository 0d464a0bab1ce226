package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Sequence;
import dev.termgfx.iterm2.Iterm2;
import dev.termgfx.iterm2.Iterm2Parser;
import dev.termgfx.kitty.ImageData;
import dev.termgfx.kitty.Kitty;
import dev.termgfx.kitty.KittyParser;
import dev.termgfx.kitty.Payload;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.Base64;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** 8.3 MB of payload, a 1080p RGBA frame, to and from the wire, against base64 alone. */
@State(Scope.Thread)
public class WireFormats {
    private final byte[] payload = randomBytes(1920 * 1080 * 4);
    private final Raster raster = Raster.ofRgba(1920, 1080, payload);
    private final Raster opaque = Raster.ofRgb(1920, 1440, payload);
    private final ImageData samples = ImageData.rgba(raster.size(), Payload.of(payload));
    private final Sequence file = Iterm2.image(payload).build();
    private final byte[] base64 = Base64.getEncoder().encode(payload);
    private final byte[] kitty = Kitty.transmit(raster).build().toBytes();
    private final byte[] iterm2 = file.toBytes();
    private final ByteBuf out = Unpooled.buffer(kitty.length);

    /** The JDK's vector code comes in only after thousands of calls, which large arrays alone never reach. */
    @Setup
    public void warmTheJdk() {
        byte[] small = randomBytes(3072);
        byte[] text = new byte[4096];
        for (int i = 0; i < 200_000; i++) {
            Base64.getEncoder().encode(small, text);
            Base64.getDecoder().decode(text, small);
        }
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    @Benchmark
    public int encodeInPlace() {
        return Base64.getEncoder().encode(payload, out.array());
    }

    @Benchmark
    public byte[] encode() {
        return Base64.getEncoder().encode(payload);
    }

    @Benchmark
    public void writeKitty() {
        Kitty.transmit(samples).build().writeTo(out.clear());
    }

    @Benchmark
    public void writeKittyRgb() {
        Kitty.transmit(opaque).build().writeTo(out.clear());
    }

    @Benchmark
    public void writeKittyRgba() {
        Kitty.transmit(raster).build().writeTo(out.clear());
    }

    @Benchmark
    public void writeIterm2() {
        file.writeTo(out.clear());
    }

    @Benchmark
    public byte[] decode() {
        return Base64.getDecoder().decode(base64);
    }

    @Benchmark
    public Object parseKitty() {
        return KittyParser.parse(kitty).values().get(0);
    }

    @Benchmark
    public Object parseIterm2() {
        return Iterm2Parser.parse(iterm2).values().get(0);
    }

    static void print() throws RunnerException {
        Markdown.table("Wire formats", "work", "ms", "time against the JDK", "kB allocated");
        double encode = row("JDK Base64, encoding into a reused array", "encodeInPlace", 0);
        row("JDK Base64, encoding into a new array", "encode", encode);
        row("kitty, writing the same bytes", "writeKitty", encode);
        row("iTerm2, writing the same bytes", "writeIterm2", encode);
        row("kitty, packing a raster as RGBA and writing it", "writeKittyRgba", encode);
        row("kitty, packing a raster as RGB and writing it", "writeKittyRgb", encode);
        double decode = row("JDK Base64, decoding", "decode", 0);
        row("kitty, parsing", "parseKitty", decode);
        row("iTerm2, parsing", "parseIterm2", decode);
    }

    private static double row(String label, String method, double peer) throws RunnerException {
        Timing timing = Timing.of(WireFormats.class, method);
        double time = timing.milliseconds();
        Markdown.row(label, number(time), times(peer == 0 ? 1 : time / peer), number(timing.allocatedBytes() / 1000));
        return time;
    }
}
