package dev.termgfx.imaging.internal;

import dev.termgfx.core.internal.Printable;
import java.util.Collection;
import java.util.Locale;

/** The one rule for names that people type: case, hyphens, underscores and spaces do not count. */
public final class Names {
    private Names() {}

    public static String key(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replace("-", "")
                .replace("_", "")
                .replace(" ", "");
    }

    /** Returns the refusal of a name, with those that would do. */
    public static IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
        return new IllegalArgumentException(
                "unknown " + kind + " " + quote(name) + "; choose from " + String.join(", ", known));
    }

    /** Returns the start of some input, safe to print. */
    public static String quote(String input) {
        return "'" + Printable.text(input.length() > 60 ? input.substring(0, 60) + "..." : input) + "'";
    }
}
