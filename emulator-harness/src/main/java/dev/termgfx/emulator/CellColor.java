package dev.termgfx.emulator;

import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Checks;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A colour as SGR names it: the default, an entry of the palette, or a true colour. Immutable and thread-safe. */
public final class CellColor {
    private static final int NO_INDEX = -1;

    /** The terminal's own foreground or background. */
    public static final CellColor DEFAULT = new CellColor(NO_INDEX, null);

    private final int index;
    private final @Nullable Rgba rgb;

    private CellColor(int index, @Nullable Rgba rgb) {
        this.index = index;
        this.rgb = rgb;
    }

    /** Returns an entry of the palette, from 0 to 255. SGR 31 is entry 1, and SGR 91 is entry 9. */
    public static CellColor indexed(int index) {
        return new CellColor(Checks.range("index", index, 0, 255), null);
    }

    /** Returns a true colour, which must be opaque. */
    public static CellColor of(Rgba color) {
        Checks.range("alpha", color.alpha(), 255, 255);
        return new CellColor(NO_INDEX, color);
    }

    /** Returns the entry of the palette, if it is one. */
    public OptionalInt index() {
        return index == NO_INDEX ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Returns the true colour, if it is one. */
    public Optional<Rgba> rgb() {
        return Optional.ofNullable(rgb);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellColor that && index == that.index && Objects.equals(rgb, that.rgb);
    }

    @Override
    public int hashCode() {
        return Objects.hash(index, rgb);
    }

    @Override
    public String toString() {
        return rgb != null ? rgb.toString() : index == NO_INDEX ? "default" : "colour " + index;
    }
}
