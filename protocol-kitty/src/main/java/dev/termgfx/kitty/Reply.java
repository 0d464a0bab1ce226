package dev.termgfx.kitty;

import dev.termgfx.core.Sequence;
import dev.termgfx.core.internal.Printable;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What both kinds of reply have: the keys that say which command is answered, and a text. */
abstract class Reply implements Sequence {
    static final String OK = "OK";
    static final List<Key> KEYS = List.of(Key.ID, Key.NUMBER, Key.PLACEMENT, Key.FRAME);

    private final ControlData keys;
    private final String text;

    Reply(ControlData keys, String text) {
        this.keys = keys;
        this.text = text;
    }

    static boolean isPrintable(int character) {
        return character >= ' ' && character <= '~';
    }

    static void checkPrintable(String field, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPrintable(text.charAt(i))) {
                throw new IllegalArgumentException(
                        field + " must be printable ASCII, but is '" + Printable.text(text) + "'");
            }
        }
    }

    public Optional<ImageId> id() {
        return keys.has(Key.ID) ? Optional.of(ImageId.of(keys.get(Key.ID))) : Optional.empty();
    }

    public Optional<ImageNumber> number() {
        return keys.has(Key.NUMBER) ? Optional.of(ImageNumber.of(keys.get(Key.NUMBER))) : Optional.empty();
    }

    public Optional<PlacementId> placementId() {
        return Values.placement(keys, Key.PLACEMENT);
    }

    public Optional<FrameNumber> frame() {
        return Values.frame(keys, Key.FRAME);
    }

    public boolean isOk() {
        return text.equals(OK);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(("\033_G" + keys + ";" + text + "\033\\").getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reply that && keys.equals(that.keys) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return 31 * keys.hashCode() + text.hashCode();
    }

    @Override
    public String toString() {
        var words = new StringJoiner(" ").add("reply");
        KEYS.stream().filter(keys::has).forEach(key -> words.add(key.label() + "=" + keys.text(key)));
        return words.add(text).toString();
    }
}
