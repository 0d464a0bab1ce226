package dev.termgfx.display.internal;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.Capabilities;
import dev.termgfx.detect.Protocol;
import dev.termgfx.display.backend.Backend;
import dev.termgfx.display.backend.Encoding;
import dev.termgfx.display.backend.Surface;
import dev.termgfx.display.backend.Tile;
import dev.termgfx.imaging.color.Dither;
import dev.termgfx.sixel.SixelEncoder;
import dev.termgfx.sixel.SixelFrameEncoder;
import dev.termgfx.sixel.SixelImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sixel, within the terminal's registers and geometry. */
public final class SixelBackend implements Backend {
    private static final int BAND_HEIGHT = 6;
    private static final int MAX_REGISTERS = 1024;

    private final Route route;
    private final SixelEncoder encoder;
    private @Nullable SixelFrameEncoder frames;

    public SixelBackend(Capabilities capabilities, int maxColors, Dither dither) {
        route = new Route(capabilities, Protocol.SIXEL);
        int registers = capabilities.sixelRegisters().isEmpty()
                ? MAX_REGISTERS
                : capabilities.sixelRegisters().get().value();
        int colors = Math.max(2, Math.min(maxColors, Math.min(registers, MAX_REGISTERS)));
        encoder = SixelEncoder.builder().colors(colors).dither(dither).build();
    }

    @Override
    public String name() {
        return Protocol.SIXEL.toString();
    }

    @Override
    public Surface surface() {
        return Surface.PAINTED;
    }

    @Override
    public Optional<Encoding> encode(Tile tile) {
        if (!route.carries(tile.size())) {
            return Optional.empty();
        }
        SixelImage image = tile.isFrame() ? encodeFrame(tile.pixels()) : encoder.encode(tile.pixels());
        return image.byteCount() > route.maxSequenceBytes()
                ? Optional.empty()
                : Optional.of(Encoding.painted(route.wrap(image)));
    }

    /** A band that reaches below the screen scrolls it, even if its lower pixels are empty. */
    @Override
    public PixelSize roomOnLastRow(PixelSize room, PixelSize cellSize) {
        return new PixelSize(room.width(), room.height() / BAND_HEIGHT * BAND_HEIGHT);
    }

    private synchronized SixelImage encodeFrame(Raster pixels) {
        if (frames == null) {
            frames = encoder.frames();
        }
        return frames.encode(pixels);
    }
}
