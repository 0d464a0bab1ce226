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

    private static final int LOOK_AHEAD = "9999~".length();
    private static final int LENGTH_BITS = 3;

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
    private long repeatedColumns;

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
            fill(from, to, bits, ink);
            chargeRepeats();
            reach = Math.max(reach, to);
        }
    }

    /**
     * Takes what makes up nearly all of a picture: data, repeats, selections and carriage returns. It follows a call of
     * {@link #paint}, so there is ink, and leaves to that method whatever needs more columns.
     */
    @Override
    public int paintRun(byte[] bytes, int from, int to) {
        long[] line = columns;
        long color = ink;
        int column = x;
        int at = from;
        int last = to - LOOK_AHEAD;
        while (at < last && column < line.length) {
            int b = bytes[at];
            if (isData(b)) {
                line[column] ^= (line[column] ^ color) & ROW_MASKS[b - '?'];
                column++;
                at++;
                continue;
            }
            int number = number(bytes, at + 1);
            int value = number >> LENGTH_BITS;
            int end = at + 1 + (number & ((1 << LENGTH_BITS) - 1));
            int next = bytes[end];
            if (b == '!' && isData(next) && value > 0 && value <= line.length - column) {
                if (next != '?') {
                    fill(column, column + value, next - '?', color);
                }
                column += value;
                at = end + 1;
            } else if (b == '#' && (isData(next) || next == '!') && value >= 0 && canSelectQuickly(value)) {
                register = value;
                color = slot() * EVERY_ROW;
                at = end;
            } else if (b == '$' && repeatedColumns < line.length) {
                moveTo(column);
                carriageReturn();
                column = 0;
                at++;
            } else {
                break;
            }
        }
        ink = color;
        moveTo(column);
        chargeRepeats();
        return at;
    }

    private static boolean isData(int b) {
        return (char) (b - '?') < 64;
    }

    /**
     * Reads up to four digits as their value above their count, or as a negative value if there are none. How many of
     * the first three there are is as good as random, so it is worked out without a branch.
     */
    private static int number(byte[] bytes, int at) {
        int first = bytes[at] - '0';
        if ((char) first > 9) {
            return -1 << LENGTH_BITS;
        }
        int second = bytes[at + 1] - '0';
        int third = bytes[at + 2] - '0';
        int hasSecond = ((char) second - 10) >> 31;
        int hasThird = ((char) third - 10) >> 31 & hasSecond;
        int value = first + ((9 * first + second) & hasSecond);
        value += (9 * value + third) & hasThird;
        int fourth = bytes[at + 3] - '0';
        if ((((char) fourth - 10) & hasThird) < 0) {
            return (10 * value + fourth) << LENGTH_BITS | 4;
        }
        return value << LENGTH_BITS | (1 - hasSecond - hasThird);
    }

    private boolean canSelectQuickly(int number) {
        return number < slotOfRegister.length && slots < Band.SLOTS;
    }

    private void moveTo(int column) {
        if (column != x) {
            reach = Math.max(reach, column);
            x = column;
        }
    }

    private void fill(int from, int to, int bits, long slotInEveryRow) {
        long keep = ~ROW_MASKS[bits];
        long color = slotInEveryRow & ROW_MASKS[bits];
        repeatedColumns += to - from - 1;
        for (int i = from; i < to; i++) {
            columns[i] = (columns[i] & keep) | color;
        }
    }

    private void chargeRepeats() {
        budget.chargeRepeats(repeatedColumns);
        repeatedColumns = 0;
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
        ink = slot() * EVERY_ROW;
    }

    /** The selected register's slot, which is a new one if need be. There must be room. */
    private int slot() {
        if (slotOfRegister[register] == 0) {
            slotRegisters[slots] = register;
            slotColors[slots] = registers.argb(register);
            slotOfRegister[register] = (char) slots++;
        }
        return slotOfRegister[register];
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
