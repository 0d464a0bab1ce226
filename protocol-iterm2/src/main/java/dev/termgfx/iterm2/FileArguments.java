package dev.termgfx.iterm2;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@code key=value} list of a file. {@code size} is {@link #NO_SIZE} when it is left out. */
record FileArguments(
        boolean inline,
        long size,
        @Nullable String name,
        Extent width,
        Extent height,
        boolean preservesAspectRatio,
        @Nullable String type,
        boolean keepsCursor) {
    static final long NO_SIZE = -1;

    /** Returns the wire text. Defaults are left out, except {@code inline}, so that the list is never empty. */
    String wire() {
        var list = new StringJoiner(";").add(inline ? "inline=1" : "inline=0");
        if (size != NO_SIZE) {
            list.add("size=" + size);
        }
        if (name != null) {
            list.add("name=" + Base64.getEncoder().encodeToString(name.getBytes(StandardCharsets.UTF_8)));
        }
        if (width.unit() != Extent.Unit.AUTO) {
            list.add("width=" + width);
        }
        if (height.unit() != Extent.Unit.AUTO) {
            list.add("height=" + height);
        }
        if (!preservesAspectRatio) {
            list.add("preserveAspectRatio=0");
        }
        if (type != null) {
            list.add("type=" + type);
        }
        if (keepsCursor) {
            list.add("doNotMoveCursor=1");
        }
        return list.toString();
    }
}
