package dev.termgfx.display;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.display.backend.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** What the program wants of one placement, and what has been drawn for it. Guarded by the {@link Output}. */
final class Wish {
    Picture picture;
    Layout layout;
    /** The position is the sum of these two, of which one is the origin; cells keep their place if the font changes. */
    CellPosition cell = CellPosition.ORIGIN;

    PixelPosition pixel = PixelPosition.ORIGIN;
    int zIndex;

    @Nullable
    CellRect viewport;

    boolean hidden;

    /** Set when it could not be encoded, so that it is not tried again until it changes. */
    boolean failed;
    /** Counts changes, so that a late failure is not blamed on a newer wish. */
    long version;

    List<Drawing> drawn = List.of();
    List<Request> drawnFrom = List.of();
    private final List<Integer> partIds = new ArrayList<>();

    Wish(Picture picture, Layout layout) {
        this.picture = picture;
        this.layout = layout;
    }

    Cutter cutter(Room room, Backend backend) {
        PixelSize size = room.cell();
        PixelPosition at = new PixelPosition(
                nearScreen((long) cell.column() * size.width() + pixel.x()),
                nearScreen((long) cell.row() * size.height() + pixel.y()));
        return new Cutter(picture, layout, Geometry.of(picture.size(), layout, room), at, backend, size);
    }

    /** A piece keeps its id from one update to the next, so that the terminal moves it instead of adding another. */
    int partId(int piece, IntSupplier unusedId) {
        while (partIds.size() <= piece) {
            partIds.add(unusedId.getAsInt());
        }
        return partIds.get(piece);
    }

    void forgetDrawings() {
        drawn = List.of();
        drawnFrom = List.of();
    }

    /** A position further out than this is just as invisible, and would overflow. */
    private static int nearScreen(long pixels) {
        return (int) Math.max(-(1 << 29), Math.min(1 << 29, pixels));
    }
}
