package dev.termgfx.detect;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.iterm2.CapabilitiesReply;
import dev.termgfx.iterm2.CellSizeReply;
import dev.termgfx.iterm2.Iterm2Reply;
import dev.termgfx.iterm2.Iterm2ReplyParser;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one terminal or multiplexer has answered. A reply that makes no sense is passed over. */
final class Replies {
    static final String STATUS_OK = "[0n";

    private static final int SIXEL_ATTRIBUTE = 4;
    private static final int FIRST_ANSI_LEVEL = 61;

    /** The parameters of the primary device attributes; null until they come, and possibly empty then. */
    @Nullable
    String da1;

    String da2 = "";
    String nameAndVersion = "";

    @Nullable
    PixelSize cell;

    @Nullable
    PixelSize textArea;

    @Nullable
    GridSize grid;

    int sixelRegisters;

    @Nullable
    PixelSize sixelGeometry;

    @Nullable
    PixelSize sixelWindow;

    @Nullable
    Support synchronizedOutput;

    @Nullable
    Rgba background;

    @Nullable
    CellSizeReply iterm2Cell;

    @Nullable
    CapabilitiesReply iterm2Features;

    /** The message of each kitty reply, by image id. */
    final Map<Integer, String> kitty = new HashMap<>();

    static boolean isDa1(String reply) {
        return reply.startsWith("[?") && reply.endsWith("c");
    }

    static boolean isDa2(String reply) {
        return reply.startsWith("[>") && reply.endsWith("c");
    }

    static boolean isVersion(String reply) {
        return reply.startsWith("P>|");
    }

    /** Takes in a reply as {@link ReplySplitter} gives it. */
    void add(String reply) {
        if (isDa1(reply)) {
            da1 = reply.substring(2, reply.length() - 1);
        } else if (isDa2(reply)) {
            da2 = reply.substring(2, reply.length() - 1);
        } else if (isVersion(reply)) {
            nameAndVersion =
                    new String(reply.substring(3).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        } else if (reply.startsWith("[?2026;") && reply.endsWith("$y")) {
            // DECRPM: 1 and 2 are set and reset; 0 is not recognised; 3 and 4 cannot be changed.
            synchronizedOutput = reply.endsWith(";1$y") || reply.endsWith(";2$y") ? Support.YES : Support.NO;
        } else if (reply.startsWith("[?") && reply.endsWith("S")) {
            addGraphicsAttribute(numbers(reply.substring(2, reply.length() - 1)));
        } else if (reply.startsWith("[") && reply.endsWith("t")) {
            addSize(numbers(reply.substring(1, reply.length() - 1)));
        } else if (reply.startsWith("_G")) {
            addKitty(reply.substring(2).split(";", 2));
        } else if (reply.startsWith("]11;rgb")) {
            addBackground(reply.substring(reply.indexOf(':') + 1).split("/", -1));
        } else if (reply.startsWith("]1337;")) {
            addIterm2(("\033" + reply + "\007").getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    boolean isAnswered() {
        return da1 != null;
    }

    /** The first attribute is the model or level, so a 4 there is a VT132 and not sixel. */
    boolean hasSixel() {
        int[] attributes = numbers(da1 == null ? "" : da1);
        for (int i = 1; i < attributes.length; i++) {
            if (attributes[i] == SIXEL_ATTRIBUTE) {
                return true;
            }
        }
        return false;
    }

    /** Whether it claims a conformance level, as the VT220 and its heirs do, which skip strings that they do not know. */
    boolean hasAnsiLevel() {
        return da1 != null && numbers(da1)[0] >= FIRST_ANSI_LEVEL;
    }

    boolean hasKitty() {
        return "OK".equals(kitty.get(KittyProbe.DIRECT.id));
    }

    private void addGraphicsAttribute(int[] fields) {
        boolean success = fields.length >= 3 && fields[1] == 0 && fields[2] > 0;
        if (success && fields[0] == 1) {
            sixelRegisters = fields[2];
        } else if (success && fields[0] == 2 && fields.length >= 4 && fields[3] > 0) {
            addGeometry(new PixelSize(fields[2], fields[3]));
        }
    }

    /** The replies for the largest and the present geometry look alike. A side at the limit is not the window's. */
    private void addGeometry(PixelSize size) {
        PixelSize other = sixelGeometry == null ? size : sixelGeometry;
        PixelSize smaller = size.area() < other.area() ? size : other;
        sixelGeometry = size.area() < other.area() ? other : size;
        if (smaller.width() < sixelGeometry.width() && smaller.height() < sixelGeometry.height()) {
            sixelWindow = smaller;
        }
    }

    private void addSize(int[] fields) {
        if (fields.length != 3 || fields[1] <= 0 || fields[2] <= 0) {
            return;
        }
        switch (fields[0]) {
            case 4 -> textArea = new PixelSize(fields[2], fields[1]);
            case 6 -> cell = new PixelSize(fields[2], fields[1]);
            case 8 -> grid = new GridSize(fields[2], fields[1]);
            default -> {}
        }
    }

    private void addKitty(String[] keysAndMessage) {
        for (String key : keysAndMessage[0].split(",", -1)) {
            int id = key.startsWith("i=") ? Numbers.whole(key.substring(2)) : -1;
            if (keysAndMessage.length == 2 && KittyProbe.isId(id)) {
                kitty.put(id, keysAndMessage[1]);
            }
        }
    }

    /** Each channel has one to four hex digits, and is a fraction of the largest number with that many. */
    private void addBackground(String[] channels) {
        int rgb = 0;
        for (int i = 0; i < 3; i++) {
            String digits = i < channels.length ? channels[i] : "";
            if (digits.isEmpty() || digits.length() > 4 || !isHex(digits)) {
                return;
            }
            int largest = (1 << (4 * digits.length())) - 1;
            rgb = (rgb << 8) | ((Integer.parseInt(digits, 16) * 255 + largest / 2) / largest);
        }
        background = Rgba.ofRgb(rgb);
    }

    private static boolean isHex(String digits) {
        boolean all = true;
        for (int i = 0; i < digits.length(); i++) {
            all &= HexFormat.isHexDigit(digits.charAt(i));
        }
        return all;
    }

    private void addIterm2(byte[] sequence) {
        for (Iterm2Reply reply : Iterm2ReplyParser.parse(sequence).values()) {
            if (reply instanceof CellSizeReply size) {
                iterm2Cell = size;
            } else if (reply instanceof CapabilitiesReply features) {
                iterm2Features = features;
            }
        }
    }

    private static int[] numbers(String parameters) {
        String[] fields = parameters.split(";", -1);
        int[] numbers = new int[fields.length];
        for (int i = 0; i < fields.length; i++) {
            numbers[i] = Numbers.whole(fields[i]);
        }
        return numbers;
    }
}
