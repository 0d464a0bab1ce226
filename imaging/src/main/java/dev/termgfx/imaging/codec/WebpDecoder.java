package dev.termgfx.imaging.codec;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.ImageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Reads the RIFF container of a WebP (RFC 9649): a still picture, or the frames of an animation. */
final class WebpDecoder implements Decoder {
    private static final int DISPOSES = 1;
    private static final int REPLACES = 2;

    private final PixelSize size;
    private final Bytes chunks;
    private final Limits limits;
    private final List<Layer> layers = new ArrayList<>();
    private int playCount = 1;

    WebpDecoder(Bytes file, Limits limits) throws ImageException {
        this.limits = limits;
        chunks = file.part(12, file.u32le(4) - 4);
        size = chunks.has(0, "VP8X")
                ? new PixelSize(chunks.u24le(12) + 1, chunks.u24le(15) + 1)
                : WebpImage.of(chunks, limits).size();
        for (var chunk = RiffChunk.first(chunks); chunk != null; chunk = chunk.next()) {
            if (chunk.is("ANIM")) {
                playCount = chunk.data().u16le(4);
            } else if (chunk.is("ANMF")) {
                Refusals.check(limits, Limit.FRAMES, layers.size() + 1L);
                layers.add(layer(chunk.data()));
            }
        }
    }

    @Override
    public PixelSize size() {
        return size;
    }

    @Override
    public Raster decode(int step) throws ImageException {
        return layers.isEmpty()
                ? Raster.wrap(
                        size.width(),
                        size.height(),
                        WebpImage.of(chunks, limits).decode(size))
                : Canvas.firstFrame(size, layers);
    }

    @Override
    public List<Layer> layers() {
        return layers;
    }

    @Override
    public int playCount() {
        return playCount;
    }

    private Layer layer(Bytes frame) throws ImageException {
        var frameSize = new PixelSize(frame.u24le(6) + 1, frame.u24le(9) + 1);
        PixelRect area = Canvas.inside(size, 2L * frame.u24le(0), 2L * frame.u24le(3), frameSize);
        int flags = frame.u8(15);
        WebpImage image = WebpImage.of(frame.from(16), limits);
        return new Layer(
                area,
                (flags & DISPOSES) != 0 ? Layer.Disposal.CLEAR : Layer.Disposal.KEEP,
                Layer.shownFor(Duration.ofMillis(frame.u24le(12))),
                (flags & REPLACES) != 0
                        ? canvas -> canvas.replace(area, image.decode(frameSize))
                        : canvas -> canvas.blend(area, image.decode(frameSize)));
    }
}
