package dev.termgfx.sixel.internal;

import dev.termgfx.sixel.SixelColor;

/**
 * The syntax of a sixel body, split at any byte. As on a VT340, a byte with no meaning is skipped wherever it stands,
 * even between the digits of a number, and a command takes effect when the next one starts.
 */
public final class SixelScanner {
    private static final int MAX_PARAMETERS = 5;
    private static final int NONE = 0;

    private final SixelSink sink;
    private final FlawLog log;

    /** The last slot takes all the extra parameters. */
    private final int[] parameters = new int[MAX_PARAMETERS + 1];

    private int current;
    private int command = NONE;
    private long position;

    /** The offset is that of the body's first byte in the stream. */
    public SixelScanner(SixelSink sink, FlawLog log, long offset) {
        this.sink = sink;
        this.log = log;
        this.position = offset;
    }

    /** Whether the byte can play a part in a body; all others are skipped. */
    public static boolean isMeaningful(int b) {
        return b >= '0' ? b <= '9' || b == ';' || (b >= '?' && b <= '~') : isCommand(b);
    }

    private static boolean isCommand(int b) {
        return (b >= '!' && b <= '$') || b == '-';
    }

    public void feed(byte[] bytes, int from, int length) {
        long base = position - from;
        int to = from + length;
        int at = from;
        while (at < to) {
            int b = bytes[at];
            if (b >= '?' && b <= '~') {
                data(b - '?', base + at);
                at = sink.paintRun(bytes, at + 1, to);
                continue;
            }
            if (command != NONE && b >= '0' && b <= '9') {
                parameters[current] = (int) Math.min(parameters[current] * 10L + (b - '0'), Integer.MAX_VALUE);
            } else {
                other(b, base + at);
            }
            at++;
        }
        position += length;
    }

    /** Counts whole lines that were carried out elsewhere, so that later offsets stay right. */
    void skip(int length) {
        position += length;
    }

    /** Carries out the command that the body ends in. */
    public void finish() {
        complete();
    }

    /** Whether the bytes so far end in raster attributes, which {@link #finish} would carry out. */
    public boolean endsInRasterAttributes() {
        return command == '"';
    }

    private void data(int bits, long offset) {
        if (command == '!') {
            command = NONE;
            checkCount(1);
            if (parameters[0] == 0) {
                log.report(Flaw.ZERO_REPEAT);
            }
            sink.paint(bits, Math.max(1, parameters[0]));
        } else {
            complete();
            log.commandOffset = offset;
            sink.paint(bits, 1);
        }
    }

    private void other(int b, long offset) {
        if (isCommand(b)) {
            complete();
            log.commandOffset = offset;
            begin(b);
        } else if (b == ';' && command != NONE) {
            current = Math.min(current + 1, MAX_PARAMETERS);
            parameters[current] = 0;
        } else if (b != ' ' && b != '\n' && b != '\r' && b != '\t') {
            log.report(b < 0 ? Flaw.EIGHT_BIT_BYTE : Flaw.MEANINGLESS_BYTE, offset);
        }
    }

    private void begin(int introducer) {
        if (introducer == '$') {
            sink.carriageReturn();
        } else if (introducer == '-') {
            sink.nextLine();
        } else {
            command = introducer;
            current = 0;
            parameters[0] = 0;
        }
    }

    private void complete() {
        int finished = command;
        command = NONE;
        if (finished == '#') {
            color();
        } else if (finished == '"') {
            checkCount(4);
            sink.rasterAttributes(parameter(0), parameter(1), parameter(2), parameter(3));
        } else if (finished == '!') {
            log.report(Flaw.REPEAT_WITHOUT_DATA);
        }
    }

    private void color() {
        if (parameters[0] >= Registers.MAX_COUNT) {
            log.report(Flaw.REGISTER_OUT_OF_RANGE);
        }
        int register = parameters[0] % Registers.MAX_COUNT;
        int space = parameter(1);
        if (space == 1 || space == 2) {
            sink.define(register, definition(space));
            return;
        }
        if (current > 0) {
            log.report(Flaw.UNKNOWN_COLOR_SPACE);
        }
        sink.select(register);
    }

    private SixelColor definition(int space) {
        checkCount(MAX_PARAMETERS);
        if (current < MAX_PARAMETERS - 1) {
            log.report(Flaw.SHORT_DEFINITION);
        }
        return space == 1
                ? SixelColor.hls(coordinate(2, 360), coordinate(3, 100), coordinate(4, 100))
                : SixelColor.rgb(coordinate(2, 100), coordinate(3, 100), coordinate(4, 100));
    }

    private int coordinate(int index, int maximum) {
        if (parameter(index) > maximum) {
            log.report(Flaw.COLOR_OUT_OF_RANGE);
        }
        return Math.min(parameter(index), maximum);
    }

    private int parameter(int index) {
        return index <= current ? parameters[index] : 0;
    }

    private void checkCount(int allowed) {
        if (current >= allowed) {
            log.report(Flaw.EXTRA_PARAMETERS);
        }
    }
}
