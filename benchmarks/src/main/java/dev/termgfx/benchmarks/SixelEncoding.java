package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import dev.termgfx.sixel.SixelEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Pixels in memory to sixel bytes, with 256 colours. */
@State(Scope.Thread)
public class SixelEncoding {
    /** Who encodes. */
    public enum Encoder {
        TERMGFX("termgfx"),
        ONE_THREAD("termgfx, one thread"),
        LIBSIXEL("libsixel, Floyd-Steinberg"),
        LIBSIXEL_PLAIN("libsixel, no dithering"),
        CHAFA_PLAIN("chafa, no dithering"),
        CHAFA_ORDERED("chafa, ordered"),
        CHAFA_DIFFUSION("chafa, diffusion");

        private final String label;

        Encoder(String label) {
            this.label = label;
        }

        Consumer<ByteBuf> of(Raster photo) {
            return switch (this) {
                case TERMGFX -> ours(photo, SixelEncoder.builder());
                case ONE_THREAD -> ours(photo, SixelEncoder.builder().threads(1));
                case LIBSIXEL -> Libsixel.encoder(photo, Libsixel.FLOYD_STEINBERG);
                case LIBSIXEL_PLAIN -> Libsixel.encoder(photo, Libsixel.NO_DITHER);
                case CHAFA_PLAIN -> Libchafa.sixel(photo, Libchafa.NO_DITHER);
                case CHAFA_ORDERED -> Libchafa.sixel(photo, Libchafa.ORDERED);
                case CHAFA_DIFFUSION -> Libchafa.sixel(photo, Libchafa.DIFFUSION);
            };
        }

        byte[] bytes(Raster photo) {
            ByteBuf out = Unpooled.buffer();
            of(photo).accept(out);
            return ByteBufUtil.getBytes(out);
        }

        /** A new raster and encoder for each call, so that nothing is remembered from the last one. */
        private static Consumer<ByteBuf> ours(Raster photo, SixelEncoder.Builder options) {
            int[] pixels = photo.toArgb();
            return out -> options.build()
                    .encode(Raster.wrap(photo.width(), photo.height(), pixels))
                    .writeTo(out);
        }
    }

    @Param
    public Photos photos = Photos.LARGE;

    @Param
    public Encoder encoder = Encoder.TERMGFX;

    private final ByteBuf out = Unpooled.buffer();
    private List<Consumer<ByteBuf>> jobs = List.of();

    @Setup
    public void load() throws IOException {
        jobs = photos.load().stream().map(encoder::of).toList();
    }

    @Benchmark
    public ByteBuf encode() {
        jobs.forEach(job -> job.accept(out.clear()));
        return out;
    }

    static void print() throws Exception {
        Markdown.table("Sixel encoding", "photos", "encoder", "ms", "time against termgfx", "kB", "dB", "dB blurred");
        for (Photos set : Photos.values()) {
            List<Raster> sources = set.load();
            String name = set.name().toLowerCase(Locale.ROOT);
            double ours = 0;
            for (Encoder encoder : Encoder.values()) {
                Timing timing = Timing.of(SixelEncoding.class, "encode", Map.of("photos", set, "encoder", encoder));
                double each = timing.milliseconds() / set.count();
                ours = encoder == Encoder.TERMGFX ? each : ours;
                List<byte[]> files = sources.stream().map(encoder::bytes).toList();
                Markdown.row(name, encoder.label, number(each), times(each / ours), quality(sources, files));
            }
            Markdown.row(name, "pngquant, written as sixel", "", "", quality(sources, throughPngquant(sources)));
        }
    }

    /** The result has 256 colours at most, which termgfx writes as they are. */
    private static List<byte[]> throughPngquant(List<Raster> sources) throws IOException, InterruptedException {
        Path in = Tools.scratch("source.png");
        Path out = Tools.scratch("quantized.png");
        List<byte[]> files = new ArrayList<>();
        for (Raster source : sources) {
            Images.writePng(source, in);
            Tools.run(List.of("pngquant", "--force", "--output", out.toString(), in.toString()));
            files.add(Encoder.TERMGFX.bytes(Images.read(out)));
        }
        return files;
    }

    private static String quality(List<Raster> sources, List<byte[]> files) throws IOException, InterruptedException {
        Path sixel = Tools.scratch("encoded.six");
        Path png = Tools.scratch("decoded.png");
        double kilobytes = 0;
        double plain = 0;
        double blurred = 0;
        for (int i = 0; i < files.size(); i++) {
            Files.write(sixel, files.get(i));
            Tools.run(List.of("sixel2png", "-i", sixel.toString(), "-o", png.toString()));
            Fidelity fidelity = Fidelity.of(
                    sources.get(i), Images.read(png).crop(sources.get(i).bounds()));
            kilobytes += files.get(i).length / 1000.0 / files.size();
            plain += fidelity.plain() / files.size();
            blurred += fidelity.blurred() / files.size();
        }
        return String.join(" | ", number(kilobytes), number(plain), number(blurred));
    }
}
