package dev.termgfx.sixel;

import dev.termgfx.core.PixelSize;

/**
 * Where sixel commands start. To turn a picture into sixel, use {@link SixelEncoder}. Thread-safe.
 *
 * <pre>{@code
 * Sixel.image().size(new PixelSize(40, 6)).define(1, SixelColor.rgb(100, 0, 0))
 *         .select(1).paint(0b111111, 40).build().writeTo(out);
 * Sixel.query(GraphicsAttribute.COLOR_REGISTERS).writeTo(out);
 * }</pre>
 */
public final class Sixel {
    private Sixel() {}

    /** Starts a picture that is written step by step, with square pixels and a transparent background. */
    public static SixelImage.Builder image() {
        return new SixelImage.Builder();
    }

    /** Turns a mode on. */
    public static SixelCommand set(SixelMode mode) {
        return new SixelCommand.SetMode(mode);
    }

    /** Turns a mode off. */
    public static SixelCommand reset(SixelMode mode) {
        return new SixelCommand.ResetMode(mode);
    }

    /** Returns an attribute to its default. */
    public static SixelCommand reset(GraphicsAttribute attribute) {
        return new SixelCommand.ResetAttribute(attribute);
    }

    /** Asks for the state of a mode. */
    public static SixelCommand query(SixelMode mode) {
        return new SixelCommand.QueryMode(mode);
    }

    /** Asks for the present value of an attribute. */
    public static SixelCommand query(GraphicsAttribute attribute) {
        return new SixelCommand.QueryAttribute(attribute);
    }

    /** Asks for the highest value that an attribute can be set to. */
    public static SixelCommand queryMaximum(GraphicsAttribute attribute) {
        return new SixelCommand.QueryMaximum(attribute);
    }

    /** Sets the number of colour registers. */
    public static SixelCommand setColorRegisters(int count) {
        return new SixelCommand.SetColorRegisters(count);
    }

    /** Sets the size of the largest picture. */
    public static SixelCommand setGeometry(PixelSize size) {
        return new SixelCommand.SetGeometry(size);
    }
}
