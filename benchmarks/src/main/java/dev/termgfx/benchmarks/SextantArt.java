package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import dev.termgfx.core.CellColor;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import dev.termgfx.display.art.CharacterArt;
import dev.termgfx.display.art.Glyphs;
import dev.termgfx.display.art.StyledCell;
import dev.termgfx.display.art.StyledRows;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The large photos to 200x60 true-colour sextant cells, as bytes. */
@State(Scope.Thread)
public class SextantArt {
    private static final GridSize SIZE = new GridSize(200, 60);

    private final ByteBuf out = Unpooled.buffer();
    private List<Raster> photos = List.of();
    private List<Libchafa> peers = List.of();

    @Setup
    public void load() throws IOException {
        photos = Photos.LARGE.load();
        peers = photos.stream().map(photo -> Libchafa.sextants(photo, SIZE)).toList();
    }

    private static StyledRows render(Raster photo) {
        return CharacterArt.builder().glyphs(Glyphs.SEXTANT).build().render(photo, SIZE);
    }

    @Benchmark
    public void termgfx() {
        photos.forEach(photo -> render(photo).writeTo(out.clear()));
    }

    @Benchmark
    public void chafa() {
        peers.forEach(peer -> peer.accept(out.clear()));
    }

    private static Raster paint(Raster photo) {
        StyledRows rows = render(photo);
        return Sextants.paint(SIZE, photo.size(), at -> {
            StyledCell cell = rows.cell(at);
            return new Sextants.Cell(cell.text().codePointAt(0), rgb(cell.foreground()), rgb(cell.background()));
        });
    }

    private static int rgb(CellColor color) {
        return color instanceof CellColor.Rgb direct ? direct.rgb() : 0;
    }

    static void print() throws Exception {
        var input = new SextantArt();
        input.load();
        int count = input.photos.size();
        double ourDecibels = 0;
        double theirDecibels = 0;
        for (int i = 0; i < count; i++) {
            Raster photo = input.photos.get(i);
            ourDecibels += Fidelity.of(photo, paint(photo)).plain() / count;
            theirDecibels += Fidelity.of(photo, input.peers.get(i).paint(SIZE)).plain() / count;
        }
        double ours = Timing.of(SextantArt.class, "termgfx").milliseconds() / count;
        double theirs = Timing.of(SextantArt.class, "chafa").milliseconds() / count;

        Markdown.table("Sextant art", "renderer", "ms", "time against termgfx", "dB");
        Markdown.row("termgfx", number(ours), times(1), number(ourDecibels));
        Markdown.row("libchafa", number(theirs), times(theirs / ours), number(theirDecibels));
    }
}
