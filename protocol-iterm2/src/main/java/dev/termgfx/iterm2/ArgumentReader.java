package dev.termgfx.iterm2;

import dev.termgfx.core.internal.Printable;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file's {@code key=value} list. A value that makes no sense is reported, and its default is used. */
final class ArgumentReader {
    private static final int MAX_DIGITS = 18;
    private static final int QUOTED_LENGTH = 40;

    private final Map<String, String> unread = new LinkedHashMap<>();
    private final Consumer<String> errors;

    private ArgumentReader(Consumer<String> errors) {
        this.errors = errors;
    }

    static FileArguments read(String list, Consumer<String> errors, Consumer<String> warnings) {
        var reader = new ArgumentReader(errors);
        for (String pair : list.split(";", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                reader.unread.put(pair.substring(0, equals), pair.substring(equals + 1));
            } else if (!pair.isEmpty()) {
                warnings.accept("argument " + quote(pair) + " is not key=value");
            }
        }
        var arguments = new FileArguments(
                reader.flag("inline", 0) != 0,
                reader.size(),
                reader.name(),
                reader.extent("width"),
                reader.extent("height"),
                reader.flag("preserveAspectRatio", 1) != 0,
                reader.type(),
                reader.flag("doNotMoveCursor", 0) != 0);
        reader.unread.keySet().forEach(key -> warnings.accept("unknown argument " + quote(key)));
        return arguments;
    }

    private long flag(String key, int fallback) {
        String value = unread.remove(key);
        if (value == null) {
            return fallback;
        }
        long number = number(value);
        if (number != 0 && number != 1) {
            refuse(key, value, "0 or 1");
        }
        return number < 0 ? fallback : number;
    }

    private long size() {
        String value = unread.remove("size");
        long size = value == null ? FileArguments.NO_SIZE : number(value);
        if (value != null && size < 0) {
            refuse("size", value, "a number of bytes");
        }
        return size;
    }

    private @Nullable String name() {
        String value = unread.remove("name");
        if (value == null || value.isEmpty()) {
            return null;
        }
        try {
            // The base64 command breaks long names into lines.
            byte[] name = Base64.getDecoder().decode(value.replace("\r", "").replace("\n", ""));
            return name.length == 0 ? null : new String(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            refuse("name", value, "base64");
            return null;
        }
    }

    private @Nullable String type() {
        String value = unread.remove("type");
        if (value != null && !value.chars().allMatch(c -> c >= ' ' && c <= '~' && c != ':')) {
            refuse("type", value, "printable ASCII");
            return null;
        }
        return value;
    }

    private Extent extent(String key) {
        String value = unread.remove(key);
        if (value == null || value.equals("auto")) {
            return Extent.AUTO;
        }
        String suffix = value.endsWith("px") ? "px" : value.endsWith("%") ? "%" : "";
        long amount = number(value.substring(0, value.length() - suffix.length()));
        if (amount < 1 || amount > Integer.MAX_VALUE) {
            refuse(key, value, "N, Npx, N% or auto, with N from 1");
            return Extent.AUTO;
        }
        return switch (suffix) {
            case "px" -> Extent.pixels((int) amount);
            case "%" -> Extent.percent((int) amount);
            default -> Extent.cells((int) amount);
        };
    }

    /** Returns -1 for anything but digits. {@code wc -c} on macOS puts spaces before a size. */
    private static long number(String text) {
        String digits = text.strip();
        boolean plain = !digits.isEmpty()
                && digits.length() <= MAX_DIGITS
                && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return plain ? Long.parseLong(digits) : -1;
    }

    private void refuse(String key, String value, String expected) {
        errors.accept(key + " must be " + expected + ", but is " + quote(value));
    }

    private static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "\"" + Printable.text(shown) + "\"";
    }
}
