package dev.termgfx.sixel;

import dev.termgfx.core.PixelSize;
import dev.termgfx.sixel.internal.SixelSink;
import java.util.ArrayList;
import java.util.List;

/** Turns what the scanner finds into typed operations. */
final class OperationList implements SixelSink {
    private final List<SixelOperation> operations = new ArrayList<>();

    List<SixelOperation> toList() {
        return List.copyOf(operations);
    }

    @Override
    public void rasterAttributes(int aspectHeight, int aspectWidth, int width, int height) {
        operations.add(new SixelOperation.RasterAttributes(aspectHeight, aspectWidth, new PixelSize(width, height)));
    }

    @Override
    public void define(int register, SixelColor color) {
        operations.add(new SixelOperation.DefineColor(register, color));
    }

    @Override
    public void select(int register) {
        operations.add(new SixelOperation.SelectColor(register));
    }

    @Override
    public void paint(int bits, int columns) {
        operations.add(new SixelOperation.Paint(bits, columns));
    }

    @Override
    public void carriageReturn() {
        operations.add(SixelOperation.Move.CARRIAGE_RETURN);
    }

    @Override
    public void nextLine() {
        operations.add(SixelOperation.Move.NEXT_LINE);
    }
}
