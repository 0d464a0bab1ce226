package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pixels of a frame, as a colour with patches on it. Frames that differ little share their patches, so a long
 * animation takes little more memory than was sent. Immutable.
 */
final class Canvas {
    private static final int OPAQUE = 0xFF00_0000;

    private final PixelSize size;
    private final int background;
    private final boolean hasAlpha;
    private final List<Patch> patches;

    private Canvas(PixelSize size, int background, boolean hasAlpha, List<Patch> patches) {
        this.size = size;
        this.background = background;
        this.hasAlpha = hasAlpha;
        this.patches = patches;
    }

    static Canvas filled(PixelSize size, int argb) {
        return new Canvas(size, argb, true, List.of());
    }

    static Canvas of(Raster pixels) {
        return filled(pixels.size(), 0).with(new Patch(pixels, PixelPosition.ORIGIN, false));
    }

    /** Returns this canvas with every pixel opaque, whatever is put on it. */
    Canvas withoutAlpha() {
        return new Canvas(size, background | OPAQUE, false, patches);
    }

    Canvas with(Patch patch) {
        List<Patch> more = new ArrayList<>(patches);
        more.add(patch);
        return new Canvas(size, background, hasAlpha, more);
    }

    /** Returns the same pixels as one patch. */
    Canvas flattened() {
        return new Canvas(size, background, hasAlpha, of(render()).patches);
    }

    PixelSize size() {
        return size;
    }

    boolean hasAlpha() {
        return hasAlpha;
    }

    List<Patch> patches() {
        return patches;
    }

    long patchedArea() {
        return patches.stream().mapToLong(patch -> patch.pixels().size().area()).sum();
    }

    /** Returns whether {@link #render()} has nothing to do. */
    boolean isFlat() {
        if (patches.size() != 1) {
            return false;
        }
        Patch only = patches.get(0);
        return !only.blends()
                && only.at().equals(PixelPosition.ORIGIN)
                && only.pixels().size().equals(size)
                && (hasAlpha || only.pixels().isOpaque());
    }

    Raster render() {
        return render(PixelRect.of(PixelPosition.ORIGIN, size));
    }

    Raster render(PixelRect area) {
        if (isFlat() && area.size().equals(size)) {
            return patches.get(0).pixels();
        }
        int[] pixels = new int[area.width() * area.height()];
        Arrays.fill(pixels, background);
        for (Patch patch : patches) {
            patch.drawOn(pixels, area, hasAlpha ? 0 : OPAQUE);
        }
        return Raster.wrap(area.width(), area.height(), pixels);
    }
}
