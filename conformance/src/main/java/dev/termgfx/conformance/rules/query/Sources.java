package dev.termgfx.conformance.rules.query;

import dev.termgfx.conformance.rules.Source;
import java.net.URI;

/** The documents that define queries. */
final class Sources {
    private Sources() {}

    static Source xterm(String entry) {
        return new Source(
                "XTerm Control Sequences: " + entry,
                URI.create("https://invisible-island.net/xterm/ctlseqs/ctlseqs.html"));
    }

    static Source iterm2(String title, String page) {
        return new Source("iTerm2: " + title, URI.create("https://iterm2.com/" + page));
    }
}
