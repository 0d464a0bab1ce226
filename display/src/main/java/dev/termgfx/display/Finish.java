package dev.termgfx.display;

import dev.termgfx.core.Raster;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is done to a picture's pixels after scaling. */
record Finish(Transparency transparency, @Nullable UnaryOperator<Raster> filter) {
    Raster apply(Raster scaled) {
        Raster pixels = transparency.apply(scaled);
        if (filter == null) {
            return pixels;
        }
        Raster filtered = filter.apply(pixels);
        if (filtered.width() != pixels.width() || filtered.height() != pixels.height()) {
            throw new IllegalArgumentException("the filter turned " + pixels.size() + " into " + filtered.size());
        }
        return filtered;
    }

    boolean changes(Raster pixels) {
        return filter != null || transparency.changes(pixels);
    }
}
