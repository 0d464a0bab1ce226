package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Images;
import dev.termgfx.kitty.Kitty;
import dev.termgfx.kitty.KittyParser;
import dev.termgfx.sixel.SixelDecoder;
import dev.termgfx.sixel.SixelEncoder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Time and memory for one large photo, and for ten of them tiled five by two. */
@State(Scope.Thread)
public class Scaling {
    private static final double PICTURE_BYTES = 1920 * 1080 * 4;

    @Param({"1", "10"})
    public int tiles = 1;

    private Raster picture = Raster.filled(1, 1, Rgba.BLACK);
    private byte[] sixel = {};
    private byte[] kitty = {};

    @Setup
    public void load() throws IOException {
        Raster photo = Photos.LARGE.load(0);
        int across = Math.min(5, tiles);
        picture = Raster.generate(
                photo.width() * across,
                photo.height() * tiles / across,
                (x, y) -> photo.argb(x % photo.width(), y % photo.height()));
        sixel = SixelEncoder.builder().build().encode(picture).toBytes();
        kitty = Kitty.transmit(picture).build().toBytes();
    }

    @Benchmark
    public Object encodeSixel() {
        return SixelEncoder.builder().build().encode(picture);
    }

    @Benchmark
    public Object decodeSixel() {
        return SixelDecoder.decode(sixel);
    }

    @Benchmark
    public Object parseKitty() {
        return KittyParser.parse(kitty);
    }

    @Benchmark
    public Object encodePng() {
        return Images.toPng(picture);
    }

    static void print() throws RunnerException {
        Markdown.table(
                "Ten times the size",
                "work",
                "ms at 1080p",
                "time at ten times",
                "allocated at 1080p, in pictures",
                "at ten times");
        for (String work : List.of("encodeSixel", "decodeSixel", "parseKitty", "encodePng")) {
            Timing one = Timing.of(Scaling.class, work, Map.of("tiles", 1));
            Timing ten = Timing.of(Scaling.class, work, Map.of("tiles", 10));
            Markdown.row(
                    "`" + work + "`",
                    number(one.milliseconds()),
                    times(ten.milliseconds() / one.milliseconds()),
                    number(one.allocatedBytes() / PICTURE_BYTES),
                    number(ten.allocatedBytes() / (10 * PICTURE_BYTES)));
        }
    }
}
