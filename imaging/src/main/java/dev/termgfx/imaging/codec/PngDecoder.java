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

/** Reads the chunks of a PNG or APNG. Samples are taken as they are stored: gamma and profiles are not applied. */
final class PngDecoder implements Decoder {
    private final Limits limits;
    private final PixelSize size;
    private final PngSamples samples;
    private final boolean interlaced;
    private final List<Layer> layers = new ArrayList<>();
    private final PngChunk still;
    private boolean isAnimated;
    private int playCount = 1;

    PngDecoder(Bytes file, Limits limits) throws ImageException {
        this.limits = limits;
        if (!file.text(0, 8).equals(PngChunk.SIGNATURE)) {
            throw Refusals.corrupt("the PNG signature is altered, as by a transfer in text mode");
        }
        var first = new PngChunk(file, 8);
        if (!first.type.equals("IHDR")) {
            throw Refusals.corrupt("the first chunk is " + first.type + " and not IHDR");
        }
        Bytes header = first.verified(13);
        size = Refusals.size(header.u32be(0), header.u32be(4));
        samples = new PngSamples(header.u8(9), header.u8(8));
        if (header.u16be(10) != 0 || header.u8(12) > 1) {
            throw Refusals.corrupt("the header names an unknown compression, filter or interlace method");
        }
        interlaced = header.u8(12) == 1;
        still = readChunks(first.next());
    }

    @Override
    public PixelSize size() {
        return size;
    }

    @Override
    public boolean canSubsample() {
        return layers.isEmpty();
    }

    @Override
    public Raster decode(int step) throws ImageException {
        if (!layers.isEmpty()) {
            return Canvas.firstFrame(size, layers);
        }
        PixelSize kept = Decoder.subsampled(size, step);
        return Raster.wrap(kept.width(), kept.height(), pixels(still, size, step));
    }

    @Override
    public List<Layer> layers() {
        return layers;
    }

    @Override
    public int playCount() {
        return playCount;
    }

    /** Returns the first chunk of the still picture. */
    private PngChunk readChunks(PngChunk first) throws ImageException {
        PngChunk image = null;
        PngChunk control = null;
        for (PngChunk chunk = first; !chunk.type.equals("IEND"); chunk = chunk.next()) {
            switch (chunk.type) {
                case "PLTE" -> samples.setPalette(chunk.verified());
                case "tRNS" -> samples.setTransparency(chunk.verified());
                case "acTL" -> {
                    isAnimated = true;
                    playCount =
                            (int) Math.min(Integer.MAX_VALUE, chunk.verified(8).u32be(4));
                }
                case "fcTL" -> control = chunk;
                case "IDAT", "fdAT" -> {
                    image = image == null && chunk.type.equals("IDAT") ? chunk : image;
                    if (control != null && isAnimated) {
                        addLayer(control.verified(26), chunk);
                    }
                    control = null;
                }
                default -> {}
            }
        }
        if (image == null) {
            throw Refusals.corrupt("there is no IDAT chunk");
        }
        samples.checkPalette();
        return image;
    }

    private void addLayer(Bytes control, PngChunk data) throws ImageException {
        Refusals.check(limits, Limit.FRAMES, layers.size() + 1L);
        PixelSize frame = Refusals.size(control.u32be(4), control.u32be(8));
        PixelRect area = Canvas.inside(size, control.u32be(12), control.u32be(16), frame);
        int perSecond = control.u16be(22) == 0 ? 100 : control.u16be(22);
        Duration duration = Duration.ofNanos(control.u16be(20) * 1_000_000_000L / perSecond);
        Layer.Disposal disposal =
                switch (control.u8(24)) {
                    case 1 -> Layer.Disposal.CLEAR;
                    case 2 -> Layer.Disposal.RESTORE;
                    default -> Layer.Disposal.KEEP;
                };
        Layer.Painter painter = control.u8(25) == 0
                ? canvas -> canvas.replace(area, pixels(data, frame, 1))
                : canvas -> canvas.blend(area, pixels(data, frame, 1));
        layers.add(new Layer(area, disposal, Layer.shownFor(duration), painter));
    }

    private int[] pixels(PngChunk first, PixelSize frame, int step) throws ImageException {
        // Two rows of up to 8 bytes a pixel are held, whatever the step.
        Refusals.check(limits, Limit.PIXELS, samples.rowBytes(frame.width()) / 2);
        try (var data = new PngInflater(first)) {
            data.checkCanYield(samples.rowBytes(frame.width()) * frame.height());
            var rows = new PngRows(data, samples, frame, step);
            int[] pixels = interlaced ? rows.readInterlaced() : rows.read();
            data.checkEnd();
            return pixels;
        }
    }
}
