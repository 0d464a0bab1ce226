package dev.termgfx.sixel;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** What a terminal answers to a {@link SixelCommand}. Immutable and thread-safe. */
public sealed interface SixelReply extends Sequence {
    /**
     * The number of colour registers: the present, the new or the highest, as was asked. Immutable and thread-safe.
     *
     * @param count not negative
     */
    record ColorRegisters(int count) implements SixelReply {
        /** Refuses a negative count. */
        public ColorRegisters {
            Checks.notNegative("count", count);
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", GraphicsAttribute.COLOR_REGISTERS.number(), 0, count);
        }
    }

    /**
     * The largest picture: the present, the new or the highest, as was asked. Immutable and thread-safe.
     *
     * @param attribute the sixel or the ReGIS geometry
     * @param size in pixels
     */
    record Geometry(GraphicsAttribute attribute, PixelSize size) implements SixelReply {
        /** Refuses an attribute that is no geometry. */
        public Geometry {
            if (Objects.requireNonNull(attribute, "attribute") == GraphicsAttribute.COLOR_REGISTERS) {
                throw new IllegalArgumentException("attribute must be a geometry, but is " + attribute);
            }
            Objects.requireNonNull(size, "size");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", attribute.number(), 0, size.width(), size.height());
        }
    }

    /**
     * A refused XTSMGRAPHICS request. Immutable and thread-safe.
     *
     * @param item the number of a {@link GraphicsAttribute}, or the unknown one that was asked for; some terminals
     *     name another than was asked for
     * @param reason why
     */
    record Refused(int item, Reason reason) implements SixelReply {
        /** Refuses a negative item. */
        public Refused {
            Checks.notNegative("item", item);
            Objects.requireNonNull(reason, "reason");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "S", item, reason.status, 0);
        }
    }

    /**
     * DECRPM. Immutable and thread-safe.
     *
     * @param mode the mode that was asked about
     * @param state its state
     */
    record ModeReport(SixelMode mode, ModeState state) implements SixelReply {
        /** Refuses null. */
        public ModeReport {
            Objects.requireNonNull(mode, "mode");
            Objects.requireNonNull(state, "state");
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrivateCsi.write(out, "$y", mode.number(), state.value);
        }
    }

    /** Why XTSMGRAPHICS refused. Immutable and thread-safe. */
    enum Reason {
        /** Status 1. */
        UNKNOWN_ITEM(1),
        /** Status 2. */
        UNKNOWN_ACTION(2),
        /** Status 3: the request was understood and could not be met. */
        FAILURE(3);

        final int status;

        Reason(int status) {
            this.status = status;
        }
    }

    /** The state of a mode. Immutable and thread-safe. */
    enum ModeState {
        /** 0: the terminal does not know the mode. */
        NOT_RECOGNIZED(0),
        /** 1. */
        SET(1),
        /** 2. */
        RESET(2),
        /** 3. */
        PERMANENTLY_SET(3),
        /** 4. */
        PERMANENTLY_RESET(4);

        final int value;

        ModeState(int value) {
            this.value = value;
        }
    }
}
