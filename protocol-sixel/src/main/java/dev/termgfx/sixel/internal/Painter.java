package dev.termgfx.sixel.internal;

import dev.termgfx.core.PixelSize;
import dev.termgfx.sixel.SixelColor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Paints a sixel body into {@link Band}s. Bands overlap when the aspect ratio changes or slots run out in mid-line, and
 * the later one lies on top. Any method may throw {@code LimitExceededException}, which ends its use.
 */
public final class Painter extends Pen {
    private static final long EVERY_ROW = 0x4010040100401L;

    /** For each data character, the slots of the rows that it paints. */
    private static final long[] ROW_MASKS = rowMasks();

    private static final int LONGEST_QUICK_REPEAT = "!9999~".length();

    private final Registers registers;
    private final Budget budget;
    private final Options options;
    private final List<Band> bands = new ArrayList<>();

    private final char[] slotOfRegister;
    private final int[] slotRegisters = new int[Band.SLOTS];
    private final int[] slotColors = new int[Band.SLOTS];
    private int slots = 1;

    private long[] columns = {};

    /** No column from here on has been touched in this band. */
    private int reach;

    private int register;

    /** The selected register's slot in all six rows, or 0 until it has one. */
    private long ink;

    private boolean started;
    private int startY;
    private PixelSize startSize = new PixelSize(0, 0);

    /**
     * How a reader departs from DEC's rules.
     *
     * @param squarePixels whether aspect ratios are ignored
     * @param definitionSelects whether defining a register also selects it
     * @param clipWidth columns from here on are dropped
     * @param firstRegister what is painted with until a register is selected
     */
    public record Options(boolean squarePixels, boolean definitionSelects, int clipWidth, int firstRegister) {
        public static Options unclipped(boolean squarePixels) {
            return new Options(squarePixels, true, Integer.MAX_VALUE, FIRST_REGISTER);
        }
    }

    public Painter(Header header, Registers registers, Budget budget, Options options) {
        super(options.squarePixels() ? 1 : header.aspect());
        this.registers = registers;
        this.budget = budget;
        this.options = options;
        slotOfRegister = new char[registers.count()];
        register = registers.wrap(options.firstRegister());
    }

    private static long[] rowMasks() {
        long[] masks = new long[64];
        for (int bits = 1; bits < masks.length; bits++) {
            masks[bits] = masks[bits >> 1] << Band.SLOT_BITS | (bits & 1) * (Band.SLOTS - 1L);
        }
        return masks;
    }

    /** Ends the painting and returns the bands, in the order in which they were painted. */
    public List<Band> finish() {
        start();
        closeBand();
        return bands;
    }

    /** The row where the first data character stood, which is where a filled background begins. */
    public int backgroundTop() {
        return startY;
    }

    /** The declared size as it was at the first data character, which is what a filled background covers. */
    public PixelSize backgroundSize() {
        return startSize;
    }

    @Override
    public void rasterAttributes(int aspectHeight, int aspectWidth, int width, int height) {
        closeBand();
        super.rasterAttributes(aspectHeight, options.squarePixels() ? 0 : aspectWidth, width, height);
    }

    @Override
    public void define(int number, SixelColor color) {
        int defined = registers.wrap(number);
        registers.set(defined, color.toRgba().argb());
        slotOfRegister[defined] = 0;
        select(options.definitionSelects() ? defined : register);
    }

    @Override
    public void select(int number) {
        register = registers.wrap(number);
        ink = slotOfRegister[register] * EVERY_ROW;
    }

    @Override
    public void nextLine() {
        closeBand();
        super.nextLine();
    }

    @Override
    public void paint(int bits, int count) {
        if (ink == 0) {
            takeSlot();
        }
        int from = Math.min(x, Integer.MAX_VALUE - 1);
        x = saturated((long) from + count);
        int to = Math.min(x, options.clipWidth());
        if (bits != 0 && from < to) {
            if (to > columns.length) {
                grow(to);
            }
            if (count > 1) {
                budget.chargeRepeats(to - from);
            }
            fill(from, to, bits);
            reach = Math.max(reach, to);
        }
    }

    /** Follows a call of {@link #paint}, so there is ink. It leaves to that method whatever needs more columns. */
    @Override
    public int paintRun(byte[] bytes, int from, int to) {
        long[] line = columns;
        long color = ink;
        int column = x;
        int at = from;
        long repeated = 0;
        while (at < to && column < line.length) {
            int bits = bytes[at] - '?';
            if ((bits & ~63) == 0) {
                line[column] ^= (line[column] ^ color) & ROW_MASKS[bits];
                column++;
                at++;
                continue;
            }
            if (bits != '!' - '?' || to - at < LONGEST_QUICK_REPEAT) {
                break;
            }
            int count = 0;
            int end = at + 1;
            for (; (char) (bytes[end] - '0') < 10 && end < at + LONGEST_QUICK_REPEAT - 1; end++) {
                count = count * 10 + bytes[end] - '0';
            }
            bits = bytes[end] - '?';
            if ((bits & ~63) != 0 || count == 0 || count > line.length - column) {
                break;
            }
            if (bits != 0) {
                fill(column, column + count, bits);
                repeated += count;
            }
            column += count;
            at = end + 1;
        }
        if (column != x) {
            reach = Math.max(reach, column);
            x = column;
        }
        if (repeated > 0) {
            budget.chargeRepeats(repeated);
        }
        return at;
    }

    private void fill(int from, int to, int bits) {
        long keep = ~ROW_MASKS[bits];
        long color = ink & ROW_MASKS[bits];
        for (int i = from; i < to; i++) {
            columns[i] = (columns[i] & keep) | color;
        }
    }

    private void grow(int needed) {
        budget.checkSize(needed, BAND_ROWS);
        columns = Arrays.copyOf(columns, (int) Math.min(options.clipWidth(), Math.max(needed, 2L * columns.length)));
    }

    private void start() {
        if (!started) {
            started = true;
            startY = y();
            startSize = declaredSize();
        }
    }

    private void takeSlot() {
        start();
        if (slots == Band.SLOTS) {
            closeBand();
        }
        slotOfRegister[register] = (char) slots;
        slotRegisters[slots] = register;
        slotColors[slots] = registers.argb(register);
        ink = slots++ * EVERY_ROW;
    }

    private void closeBand() {
        if (reach > 0) {
            budget.chargeBand(reach, aspect(), slots);
            keepBand();
            Arrays.fill(columns, 0, reach, 0);
            reach = 0;
        }
        for (; slots > 1; slots--) {
            slotOfRegister[slotRegisters[slots - 1]] = 0;
        }
        ink = 0;
    }

    private void keepBand() {
        int width = reach;
        while (width > 0 && columns[width - 1] == 0) {
            width--;
        }
        long any = 0;
        for (int i = 0; i < width; i++) {
            any |= columns[i];
        }
        if (any != 0) {
            int rows = (Long.SIZE - 1 - Long.numberOfLeadingZeros(any)) / Band.SLOT_BITS + 1;
            cover(width, rows);
            bands.add(new Band(
                    y(),
                    aspect(),
                    rows,
                    Arrays.copyOf(columns, width),
                    Arrays.copyOf(slotRegisters, slots),
                    Arrays.copyOf(slotColors, slots)));
        }
    }
}
