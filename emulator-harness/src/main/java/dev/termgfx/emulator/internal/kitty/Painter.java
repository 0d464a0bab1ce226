package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.emulator.internal.Engine;
import dev.termgfx.kitty.Kitty;
import java.util.List;

/** Paints a scene onto a screenshot, one layer at a time. */
final class Painter {
    /**
     * The most pixels that are drawn for one screenshot, some hundreds of screens full. Beyond it the lowest placements
     * are left out, so that no pile of them can make a screenshot take minutes.
     */
    private static final long MAX_DRAWN_PIXELS = 1L << 27;

    private final PixelSize screen;
    private final Dialect dialect;
    private final List<Sprite> sprites;

    Painter(Scene scene, PixelSize screen, Dialect dialect) {
        this.screen = screen;
        this.dialect = dialect;
        this.sprites = affordable(
                scene.sprites().stream()
                        .filter(sprite -> isInRows(sprite, screen))
                        .toList(),
                screen);
    }

    private static boolean isInRows(Sprite sprite, PixelSize screen) {
        return sprite.destination().bottom() > 0 && sprite.destination().top() < screen.height();
    }

    private static List<Sprite> affordable(List<Sprite> all, PixelSize screen) {
        long cost = 0;
        int first = all.size();
        for (; first > 0 && cost < MAX_DRAWN_PIXELS; first--) {
            Sprite sprite = all.get(first - 1);
            Canvas canvas = sprite.image().animation().shown();
            boolean rendersAnew = first == all.size() || !all.get(first).image().equals(sprite.image());
            cost += sprite.pixels(screen).size().area();
            cost += canvas != null && rendersAnew && !canvas.isFlat()
                    ? canvas.size().area()
                    : 0;
        }
        return all.subList(first, all.size());
    }

    void paint(Engine.Layer layer, int[] target) {
        Brush brush = dialect.has(Quirk.SMOOTH_LINEAR_LIGHT) ? new SmoothBrush() : new PlainBrush();
        StoredImage previous = null;
        Raster picture = null;
        for (Sprite sprite : sprites) {
            boolean sameImage = sprite.image().equals(previous);
            Canvas canvas = sprite.image().animation().shown();
            if (canvas != null && (layerOf(sprite) == layer || (sameImage && dialect.has(Quirk.DRAWS_RUNS_TWICE)))) {
                picture = sameImage && picture != null ? picture : canvas.render();
                previous = sprite.image();
                brush.draw(sprite, picture, sprite.pixels(screen), target, screen.width());
            } else {
                previous = null;
            }
        }
    }

    private static Engine.Layer layerOf(Sprite sprite) {
        if (sprite.zIndex() >= 0) {
            return Engine.Layer.OVER_TEXT;
        }
        return sprite.zIndex() > Kitty.Z_UNDER_BACKGROUNDS ? Engine.Layer.UNDER_TEXT : Engine.Layer.UNDER_BACKGROUNDS;
    }
}
