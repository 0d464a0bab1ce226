package dev.termgfx.sixel;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.sixel.internal.Registers;
import java.util.Objects;

/** One step in the body of a {@link SixelImage}. Immutable and thread-safe. */
public sealed interface SixelOperation {
    /**
     * {@code "Pan;Pad;Ph;Pv}: the shape of a pixel, and the area that a filled background covers. Immutable and
     * thread-safe.
     *
     * @param aspectHeight a pixel's height against {@code aspectWidth}; the ratio is rounded up to a whole number
     * @param aspectWidth 0 leaves the ratio as it was
     * @param size in the screen's pixels, whatever the ratio; a side of 0 is not declared
     */
    record RasterAttributes(int aspectHeight, int aspectWidth, PixelSize size) implements SixelOperation {
        /** Refuses a negative value. */
        public RasterAttributes {
            Checks.notNegative("aspectHeight", aspectHeight);
            Checks.notNegative("aspectWidth", aspectWidth);
            Objects.requireNonNull(size, "size");
        }
    }

    /**
     * {@code #Pc;Pu;Px;Py;Pz}: gives a register a colour, and on most terminals selects it. Immutable and thread-safe.
     *
     * @param register 0 to 4095; terminals have from 16 to 1024
     * @param color the new colour
     */
    record DefineColor(int register, SixelColor color) implements SixelOperation {
        /** Refuses a register outside its range. */
        public DefineColor {
            Checks.range("register", register, 0, Registers.MAX_COUNT - 1);
            Objects.requireNonNull(color, "color");
        }
    }

    /**
     * {@code #Pc}: selects the register to paint with. Immutable and thread-safe.
     *
     * @param register 0 to 4095
     */
    record SelectColor(int register) implements SixelOperation {
        /** Refuses a register outside its range. */
        public SelectColor {
            Checks.range("register", register, 0, Registers.MAX_COUNT - 1);
        }
    }

    /**
     * A data character, with {@code !Pn} before it if it repeats: paints columns of six pixels and moves right.
     * Immutable and thread-safe.
     *
     * @param bits 0 to 63: bit 0 is the top pixel, and a pixel whose bit is clear stays as it is
     * @param columns at least 1
     */
    record Paint(int bits, int columns) implements SixelOperation {
        /** Refuses a value outside its range. */
        public Paint {
            Checks.range("bits", bits, 0, 63);
            Checks.positive("columns", columns);
        }
    }

    /** A move back to the picture's left edge. Immutable and thread-safe. */
    enum Move implements SixelOperation {
        /** {@code $}: in the same band of six rows, to paint another colour. */
        CARRIAGE_RETURN,
        /** {@code -}: in the next band. */
        NEXT_LINE
    }
}
