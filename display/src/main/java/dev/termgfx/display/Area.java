package dev.termgfx.display;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import java.io.IOException;
import java.io.OutputStream;

/** The cells that a scene draws in, and how the cursor gets to them. */
interface Area {
    /** No row of the area is the screen's last. */
    int NO_LAST_ROW = -1;

    Room room() throws IOException;

    CellRect bounds(Room room);

    /** The row on which drawing too much would scroll. */
    int lastRow(Room room);

    /** Moves the cursor, which has been saved, leaving the default colours selected. */
    void moveTo(OutputStream out, int column, int row) throws IOException;

    /** The whole screen, at whatever size it has now. */
    record Screen(Output output) implements Area {
        @Override
        public Room room() throws IOException {
            return output.screenRoom();
        }

        @Override
        public CellRect bounds(Room room) {
            return CellRect.of(CellPosition.ORIGIN, room.grid());
        }

        @Override
        public int lastRow(Room room) {
            return room.grid().rows() - 1;
        }

        @Override
        public void moveTo(OutputStream out, int column, int row) throws IOException {
            Ansi.moveTo(out, column, row);
        }
    }

    /** Rows that were left free in the flow of text, right above the cursor. */
    record AboveCursor(Room room, GridSize size) implements Area {
        @Override
        public CellRect bounds(Room room) {
            return CellRect.of(CellPosition.ORIGIN, size);
        }

        @Override
        public int lastRow(Room room) {
            return NO_LAST_ROW;
        }

        @Override
        public void moveTo(OutputStream out, int column, int row) throws IOException {
            Ansi.write(out, Ansi.RESTORE_CURSOR + Ansi.DEFAULT_COLORS);
            Ansi.repeat(out, Ansi.UP, size.rows() - row);
            Ansi.repeat(out, Ansi.RIGHT, column);
        }
    }
}
