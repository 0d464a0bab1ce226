package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.BufferedImages;
import dev.termgfx.imaging.Images;
import dev.termgfx.kitty.ImageData;
import dev.termgfx.kitty.Kitty;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.terminal.impl.KittyGraphics;
import org.jline.terminal.impl.TerminalGraphics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A 1080p photo to a compressed kitty transfer. Each benchmark returns the length of the transfer. */
@State(Scope.Thread)
public class Compression {
    private final Raster photo;
    private final BufferedImage awtPhoto;

    public Compression() {
        try {
            photo = Photos.LARGE.load(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        awtPhoto = BufferedImages.fromRaster(photo);
    }

    @Benchmark
    public int png() {
        return Kitty.transmit(ImageData.png(Images.toPng(photo))).build().toBytes().length;
    }

    @Benchmark
    public int zlib() {
        return Kitty.transmit(photo).compressed().build().toBytes().length;
    }

    @Benchmark
    public int jline() throws IOException {
        return new KittyGraphics()
                .convertImage(awtPhoto, new TerminalGraphics.ImageOptions())
                .length();
    }

    static void print() throws Exception {
        var once = new Compression();
        double png = Timing.of(Compression.class, "png").milliseconds();
        double zlib = Timing.of(Compression.class, "zlib").milliseconds();
        double jline = Timing.of(Compression.class, "jline").milliseconds();

        Markdown.table("A compressed 1080p frame for kitty", "encoder", "ms", "speed against JLine", "kB");
        Markdown.row("termgfx, PNG", number(png), times(jline / png), number(once.png() / 1000.0));
        Markdown.row("termgfx, zlib", number(zlib), times(jline / zlib), number(once.zlib() / 1000.0));
        Markdown.row("JLine", number(jline), times(1), number(once.jline() / 1000.0));
    }
}
