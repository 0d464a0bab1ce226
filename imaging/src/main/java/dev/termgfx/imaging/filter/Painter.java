package dev.termgfx.imaging.filter;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.color.Luminance;
import dev.termgfx.imaging.internal.Levels;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Repaints a picture in strokes that follow its edges: broad ones everywhere, then finer ones only where the canvas is
 * still far from the picture. This is the idea of Hertzmann's painterly rendering, with straight strokes.
 */
final class Painter {
    private static final int LAYERS = 3;
    private static final double LENGTH_IN_RADII = 2.5;

    /** A finer stroke goes where the channels together are off by more than this. */
    private static final int TOLERANCE = 36;

    private final Raster image;
    private final int[] canvas;
    private final Random random;

    private Painter(Raster image, long seed) {
        this.image = image;
        canvas = image.toArgb();
        random = new Random(seed);
    }

    static Raster paint(Raster image, double radius, long seed) {
        var painter = new Painter(image, seed);
        for (int layer = 0; layer < LAYERS && radius / (1 << layer) >= 1; layer++) {
            painter.paintLayer(radius / (1 << layer), layer == 0 ? -1 : TOLERANCE);
        }
        return Raster.wrap(image.width(), image.height(), painter.canvas);
    }

    private void paintLayer(double radius, int tolerance) {
        Raster model = Blurs.blur(image, Kernel.gaussian(radius / 2));
        int step = (int) Math.ceil(radius);
        int columns = (image.width() - 1) / step + 1;
        int[] cells =
                IntStream.range(0, columns * ((image.height() - 1) / step + 1)).toArray();
        for (int left = cells.length; left > 0; left--) {
            int pick = random.nextInt(left);
            int x = Math.min(image.width() - 1, cells[pick] % columns * step + random.nextInt(step));
            int y = Math.min(image.height() - 1, cells[pick] / columns * step + random.nextInt(step));
            cells[pick] = cells[left - 1];
            int color = model.argb(x, y);
            if (color >>> 24 != 0 && distance(color, canvas[y * image.width() + x]) > tolerance) {
                stroke(x, y, direction(model, x, y, radius), radius, color);
            }
        }
    }

    /** At right angles to the slope of the light; on flat ground, the diagonal of a right hand. */
    private static double direction(Raster model, int x, int y, double reach) {
        double across = light(model, x + reach, y) - light(model, x - reach, y);
        double down = light(model, x, y + reach) - light(model, x, y - reach);
        return Math.atan2(down + 0.5, across + 0.5) + Math.PI / 2;
    }

    private static double light(Raster model, double x, double y) {
        return Luminance.BT709.of(Colors.sample(model, x, y));
    }

    /** Paints an ellipse. */
    private void stroke(int centerX, int centerY, double angle, double radius, int color) {
        double cosine = Math.cos(angle) / radius;
        double sine = Math.sin(angle) / radius;
        int reach = (int) (radius * LENGTH_IN_RADII);
        for (int y = Math.max(0, centerY - reach); y <= Math.min(image.height() - 1, centerY + reach); y++) {
            for (int x = Math.max(0, centerX - reach); x <= Math.min(image.width() - 1, centerX + reach); x++) {
                double along = ((x - centerX) * cosine + (y - centerY) * sine) / LENGTH_IN_RADII;
                double aside = (y - centerY) * cosine - (x - centerX) * sine;
                if (along * along + aside * aside <= 1) {
                    canvas[y * image.width() + x] = Levels.withAlphaOf(image.argb(x, y), color);
                }
            }
        }
    }

    private static int distance(int one, int other) {
        return Levels.distance(one & 0xFFFFFF, other & 0xFFFFFF);
    }
}
