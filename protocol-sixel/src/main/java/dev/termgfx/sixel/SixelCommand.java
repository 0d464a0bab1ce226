package dev.termgfx.sixel;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** What a program says to a sixel terminal. {@link Sixel} makes them. Immutable and thread-safe. */
public sealed interface SixelCommand extends Sequence
        permits SixelImage,
                SixelCommand.SetMode,
                SixelCommand.ResetMode,
                SixelCommand.QueryMode,
                SixelCommand.QueryAttribute,
                SixelCommand.QueryMaximum,
                SixelCommand.ResetAttribute,
                SixelCommand.SetColorRegisters,
                SixelCommand.SetGeometry {
    /**
     * DECSET. Immutable and thread-safe.
     *
     * @param mode the mode to turn on
     */
    record SetMode(SixelMode mode) implements SixelCommand {
        /** Refuses null. */
        public SetMode {
            Objects.requireNonNull(mode, "mode");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "h", mode.number());
        }
    }

    /**
     * DECRST. Immutable and thread-safe.
     *
     * @param mode the mode to turn off
     */
    record ResetMode(SixelMode mode) implements SixelCommand {
        /** Refuses null. */
        public ResetMode {
            Objects.requireNonNull(mode, "mode");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "l", mode.number());
        }
    }

    /**
     * DECRQM, answered by {@link SixelReply.ModeReport}. Immutable and thread-safe.
     *
     * @param mode the mode to ask about
     */
    record QueryMode(SixelMode mode) implements SixelCommand {
        /** Refuses null. */
        public QueryMode {
            Objects.requireNonNull(mode, "mode");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "$p", mode.number());
        }
    }

    /**
     * XTSMGRAPHICS action 1: asks for the present value. Immutable and thread-safe.
     *
     * @param attribute what to ask about
     */
    record QueryAttribute(GraphicsAttribute attribute) implements SixelCommand {
        static final int ACTION = 1;

        /** Refuses null. */
        public QueryAttribute {
            Objects.requireNonNull(attribute, "attribute");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", attribute.number(), ACTION, 0);
        }
    }

    /**
     * XTSMGRAPHICS action 2: returns to the default. Immutable and thread-safe.
     *
     * @param attribute what to reset
     */
    record ResetAttribute(GraphicsAttribute attribute) implements SixelCommand {
        static final int ACTION = 2;

        /** Refuses null. */
        public ResetAttribute {
            Objects.requireNonNull(attribute, "attribute");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", attribute.number(), ACTION, 0);
        }
    }

    /**
     * XTSMGRAPHICS action 3 on the colour registers. Immutable and thread-safe.
     *
     * @param count at least 2
     */
    record SetColorRegisters(int count) implements SixelCommand {
        static final int ACTION = 3;

        /** Refuses fewer than 2. */
        public SetColorRegisters {
            Checks.range("count", count, 2, Integer.MAX_VALUE);
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", GraphicsAttribute.COLOR_REGISTERS.number(), ACTION, count);
        }
    }

    /**
     * XTSMGRAPHICS action 3 on the sixel geometry. Immutable and thread-safe.
     *
     * @param size the largest picture, at least 1x1
     */
    record SetGeometry(PixelSize size) implements SixelCommand {
        /** Refuses an empty size. */
        public SetGeometry {
            Checks.positive("width", size.width());
            Checks.positive("height", size.height());
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            int item = GraphicsAttribute.SIXEL_GEOMETRY.number();
            PrivateCsi.write(out, "S", item, SetColorRegisters.ACTION, size.width(), size.height());
        }
    }

    /**
     * XTSMGRAPHICS action 4: asks for the highest value that can be set. Immutable and thread-safe.
     *
     * @param attribute what to ask about
     */
    record QueryMaximum(GraphicsAttribute attribute) implements SixelCommand {
        static final int ACTION = 4;

        /** Refuses null. */
        public QueryMaximum {
            Objects.requireNonNull(attribute, "attribute");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", attribute.number(), ACTION, 0);
        }
    }
}
