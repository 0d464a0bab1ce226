package dev.termgfx.display.art;

import dev.termgfx.core.CellColor;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The character and the two colours of each cell, before the colours are reduced to what the terminal has. The colours
 * are two pictures of one pixel a cell, in which a transparent pixel stands for the terminal's own colour.
 */
final class Sketch {
    private static final int OPAQUE = 0xFF000000;

    private final GridSize size;
    private final String[] texts;
    private final Raster foreground;
    private final Raster background;

    private Sketch(GridSize size, String[] texts, Raster foreground, Raster background) {
        this.size = size;
        this.texts = texts;
        this.foreground = foreground;
        this.background = background;
    }

    /** Gives each cell the shape and the two colours with the least squared error. */
    static Sketch twoColors(Raster dots, GridSize size, Shapes shapes) {
        int count = size.columns() * size.rows();
        String[] texts = new String[count];
        int[] inks = new int[count];
        int[] papers = new int[count];
        CellDots cell = new CellDots(shapes, dots);
        for (int i = 0; i < count; i++) {
            cell.moveTo(i % size.columns(), i / size.columns());
            if (cell.visible() == shapes.allDots()) {
                int shape = shapes.withLessInk(cell.bestShape());
                texts[i] = shapes.text(shape);
                inks[i] = OPAQUE | cell.mean(shapes.mask(shape));
                papers[i] = OPAQUE | cell.mean(shapes.allDots() & ~shapes.mask(shape));
            } else {
                texts[i] = shapes.text(shapes.nearest(cell.visible()));
                inks[i] = OPAQUE | cell.mean(cell.visible());
            }
        }
        return new Sketch(
                size,
                texts,
                Raster.wrap(size.columns(), size.rows(), inks),
                Raster.wrap(size.columns(), size.rows(), papers));
    }

    /** Characters on the terminal's own background. */
    static Sketch onDefault(GridSize size, String[] texts, Raster foreground) {
        return new Sketch(size, texts, foreground, unset(size));
    }

    /** A plane that leaves every cell the terminal's own colour. */
    static Raster unset(GridSize size) {
        return Raster.wrap(size.columns(), size.rows(), new int[size.columns() * size.rows()]);
    }

    Sketch mapColors(UnaryOperator<Raster> change) {
        return new Sketch(size, texts, change.apply(foreground), change.apply(background));
    }

    StyledRows toRows(IntFunction<CellColor> colorOf) {
        int[] inks = foreground.toArgb();
        int[] papers = background.toArgb();
        StyledCell[] cells = new StyledCell[texts.length];
        for (int i = 0; i < cells.length; i++) {
            CellColor ink = color(inks[i], colorOf);
            CellColor paper = color(papers[i], colorOf);
            boolean flat = texts[i].equals(" ") || (!paper.equals(CellColor.DEFAULT) && ink.equals(paper));
            cells[i] = flat ? new StyledCell(" ", CellColor.DEFAULT, paper) : new StyledCell(texts[i], ink, paper);
        }
        return new StyledRows(size, cells);
    }

    private static CellColor color(int argb, IntFunction<CellColor> colorOf) {
        return argb >>> 24 == 0 ? CellColor.DEFAULT : colorOf.apply(argb & 0xFFFFFF);
    }
}
