package dev.termgfx.display.art;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.color.Dither;
import dev.termgfx.imaging.color.IndexedRaster;
import dev.termgfx.imaging.color.Palette;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Chooses characters when there is one colour of text, so that tone can come only from how much ink they have. */
final class Ink {
    private static final String RAMP = " .:-=+*#%@";

    private final Raster amounts;
    private final GridSize size;

    /** On a dark background ink stands for light, and on a light one for dark. A transparent dot gets none. */
    Ink(Raster dots, GridSize size, Rgba background) {
        int inversion = luma(background.argb()) < 128 ? 0 : 0xFF;
        this.size = size;
        amounts = Raster.generate(dots.width(), dots.height(), (x, y) -> {
            int argb = dots.argb(x, y);
            return 0xFF000000 | (luma(argb) ^ inversion) * (argb >>> 24) / 255 * 0x010101;
        });
    }

    /** BT.709 weights, in 256ths. */
    static int luma(int rgb) {
        return (54 * ((rgb >> 16) & 0xFF) + 183 * ((rgb >> 8) & 0xFF) + 19 * (rgb & 0xFF)) >> 8;
    }

    /** One dot a cell. */
    String[] byBrightness(Dither dither) {
        IndexedRaster levels = dither.apply(amounts, grays(RAMP.length()));
        return texts((column, row) -> RAMP.charAt(levels.index(column, row)));
    }

    String[] byShape(Shapes shapes, Dither dither) {
        if (shapes.isMosaic()) {
            IndexedRaster inked = dither.apply(amounts, grays(2));
            return texts((column, row) ->
                    shapes.text(maskAt(inked, shapes, column, row)).codePointAt(0));
        }
        CellDots cell = new CellDots(shapes, amounts);
        int mostInk = IntStream.range(0, shapes.count())
                .map(shape -> Long.bitCount(shapes.mask(shape)))
                .max()
                .orElseThrow();
        return texts((column, row) -> {
            cell.moveTo(column, row);
            return shapes.text(closest(cell, shapes, mostInk)).codePointAt(0);
        });
    }

    /** Weighs the error in tone, with the densest shape as full tone, against how well ink and picture go together. */
    private static int closest(CellDots cell, Shapes shapes, int mostInk) {
        double tone = (cell.mean(shapes.allDots()) & 0xFF) / 255.0;
        int best = 0;
        double leastCost = tone * tone;
        for (int shape = 1; shape < shapes.count(); shape++) {
            long mask = shapes.mask(shape);
            double inked = Long.bitCount(mask);
            double toneError = tone - inked / mostInk;
            double covariance = inked / shapes.dots() * ((cell.mean(mask) & 0xFF) / 255.0 - tone);
            double cost = toneError * toneError - 2 * covariance;
            if (cost < leastCost) {
                leastCost = cost;
                best = shape;
            }
        }
        return best;
    }

    private static int maskAt(IndexedRaster inked, Shapes shapes, int column, int row) {
        int mask = 0;
        for (int dot = 0; dot < shapes.dots(); dot++) {
            int x = column * shapes.width + dot % shapes.width;
            mask |= inked.index(x, row * shapes.height + dot / shapes.width) << dot;
        }
        return mask;
    }

    private String[] texts(IntBinaryOperator codePointAt) {
        return IntStream.range(0, size.columns() * size.rows())
                .mapToObj(i -> Character.toString(codePointAt.applyAsInt(i % size.columns(), i / size.columns())))
                .toArray(String[]::new);
    }

    private static Palette grays(int levels) {
        return Palette.ofRgb(IntStream.range(0, levels)
                .map(level -> level * 255 / (levels - 1) * 0x010101)
                .toArray());
    }
}
