package dev.termgfx.detect;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Passthrough;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts of a {@link Capabilities} while they are being gathered. Each starts at its default. */
final class Findings {
    private static final Fact<Support> NOT_KNOWN = byDefault(Support.UNKNOWN);

    final Map<Feature, Fact<Support>> features = new HashMap<>();
    Fact<Protocol> protocol = byDefault(Protocol.CELLS);
    Fact<GridSize> grid = byDefault(new GridSize(80, 24));
    Fact<PixelSize> cellSize = byDefault(new PixelSize(10, 20));
    Fact<Double> scale = byDefault(1.0);
    Fact<ColorDepth> colorDepth = byDefault(ColorDepth.TRUE_COLOR);
    List<Fact<Program>> multiplexers = List.of();
    List<Passthrough> passthrough = List.of();
    List<String> advice = List.of();
    boolean multiplexerDrawsSixel;

    @Nullable
    Fact<Program> terminal;

    @Nullable
    Fact<Rgba> background;

    @Nullable
    Fact<Integer> sixelRegisters;

    @Nullable
    Fact<PixelSize> sixelGeometry;

    @Nullable
    Fact<PixelSize> maxImageSize;

    @Nullable
    Fact<Integer> maxSequenceBytes;

    private static <T> Fact<T> byDefault(T value) {
        return new Fact<>(value, Source.GUESS, "nothing says");
    }

    Fact<Support> support(Feature feature) {
        return features.getOrDefault(feature, NOT_KNOWN);
    }

    boolean supports(Feature feature) {
        return support(feature).value() == Support.YES;
    }

    Findings copy() {
        var copy = new Findings();
        copy.features.putAll(features);
        copy.protocol = protocol;
        copy.grid = grid;
        copy.cellSize = cellSize;
        copy.scale = scale;
        copy.colorDepth = colorDepth;
        copy.multiplexers = List.copyOf(multiplexers);
        copy.passthrough = List.copyOf(passthrough);
        copy.advice = List.copyOf(advice);
        copy.multiplexerDrawsSixel = multiplexerDrawsSixel;
        copy.terminal = terminal;
        copy.background = background;
        copy.sixelRegisters = sixelRegisters;
        copy.sixelGeometry = sixelGeometry;
        copy.maxImageSize = maxImageSize;
        copy.maxSequenceBytes = maxSequenceBytes;
        return copy;
    }

    /** Returns every fact, for equality. */
    List<@Nullable Object> all() {
        return Arrays.asList(
                features,
                protocol,
                grid,
                cellSize,
                scale,
                colorDepth,
                multiplexers,
                passthrough,
                advice,
                multiplexerDrawsSixel,
                terminal,
                background,
                sixelRegisters,
                sixelGeometry,
                maxImageSize,
                maxSequenceBytes);
    }
}
