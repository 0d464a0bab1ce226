package dev.termgfx.benchmarks;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Raster;
import io.netty.buffer.ByteBuf;
import java.util.function.Consumer;
import java.util.function.Function;

/** libchafa on one picture, with its default effort and threads. The numbers are those of its headers. */
final class Libchafa implements Consumer<ByteBuf> {
    static final int NO_DITHER = 0;
    static final int ORDERED = 1;
    static final int DIFFUSION = 2;

    private static final int SIXELS = 1;
    private static final int RGBA8_UNASSOCIATED = 4;
    private static final int CELL_SIDE = 24;
    private static final Clib CHAFA = Clib.load("libchafa.so.0");

    private final Raster photo;
    private final Memory pixels;
    private final Pointer config = CHAFA.pointer("chafa_canvas_config_new");
    private final Pointer terminal =
            CHAFA.pointer("chafa_term_db_get_fallback_info", CHAFA.pointer("chafa_term_db_get_default"));

    private Libchafa(Raster photo, GridSize size) {
        this.photo = photo;
        pixels = Clib.copyOf(photo.toRgba());
        configure("geometry", size.columns(), size.rows());
    }

    /** Every photo's sides are multiples of the cell's, so nothing is scaled. */
    static Libchafa sixel(Raster photo, int dither) {
        var chafa = new Libchafa(photo, new GridSize(photo.width() / CELL_SIDE, photo.height() / CELL_SIDE));
        chafa.configure("cell_geometry", CELL_SIDE, CELL_SIDE);
        CHAFA.call("chafa_canvas_config_set_pixel_mode", chafa.config, SIXELS);
        CHAFA.call("chafa_canvas_config_set_dither_mode", chafa.config, dither);
        chafa.configure("dither_grain_size", 1, 1);
        return chafa;
    }

    static Libchafa sextants(Raster photo, GridSize size) {
        var chafa = new Libchafa(photo, size);
        Pointer symbols = CHAFA.pointer("chafa_symbol_map_new");
        Sextants.GLYPHS.forEach(glyph -> CHAFA.call("chafa_symbol_map_add_by_range", symbols, glyph, glyph));
        CHAFA.call("chafa_canvas_config_set_symbol_map", chafa.config, symbols);
        CHAFA.call("chafa_symbol_map_unref", symbols);
        return chafa;
    }

    private void configure(String setting, int width, int height) {
        CHAFA.call("chafa_canvas_config_set_" + setting, config, width, height);
    }

    private Pointer draw() {
        Pointer canvas = CHAFA.pointer("chafa_canvas_new", config);
        int width = photo.width();
        CHAFA.call(
                "chafa_canvas_draw_all_pixels", canvas, RGBA8_UNASSOCIATED, pixels, width, photo.height(), width * 4);
        return canvas;
    }

    @Override
    public void accept(ByteBuf out) {
        Pointer canvas = draw();
        Pointer string = CHAFA.pointer("chafa_canvas_print", canvas, terminal);
        out.writeBytes(string.getPointer(0).getByteBuffer(0, string.getLong(Native.POINTER_SIZE)));
        CHAFA.call("g_string_free", string, 1);
        CHAFA.call("chafa_canvas_unref", canvas);
    }

    /** Returns the picture that the cells make, at the photo's size. */
    Raster paint(GridSize size) {
        Pointer canvas = draw();
        Function<CellPosition, Sextants.Cell> cells = at -> {
            var foreground = new IntByReference();
            var background = new IntByReference();
            CHAFA.call("chafa_canvas_get_colors_at", canvas, at.column(), at.row(), foreground, background);
            int glyph = CHAFA.integer("chafa_canvas_get_char_at", canvas, at.column(), at.row());
            return new Sextants.Cell(glyph, foreground.getValue(), background.getValue());
        };
        Raster painted = Sextants.paint(size, photo.size(), cells);
        CHAFA.call("chafa_canvas_unref", canvas);
        return painted;
    }
}
