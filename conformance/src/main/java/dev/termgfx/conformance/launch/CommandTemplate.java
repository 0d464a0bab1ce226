package dev.termgfx.conformance.launch;

import dev.termgfx.core.internal.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A user's command line with {@code {}} where a file's name goes. It is split into words before the name is put in, and
 * no shell sees it, so a name can never add a word.
 */
final class CommandTemplate {
    private static final String SLOT = "{}";
    private final List<String> words;

    private CommandTemplate(List<String> words) {
        this.words = words;
    }

    static CommandTemplate parse(String line) {
        List<String> words = split(line);
        if (words.stream().skip(1).noneMatch(word -> word.contains(SLOT))) {
            throw new IllegalArgumentException("the command needs {} among its arguments: " + Printable.text(line));
        }
        return new CommandTemplate(words);
    }

    String program() {
        return words.get(0);
    }

    List<String> fill(Path file) {
        return words.stream().map(word -> word.replace(SLOT, file.toString())).toList();
    }

    /** Quotes group words. A backslash is an ordinary character, as Windows paths need. */
    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i <= line.length(); i++) {
            char next = i < line.length() ? line.charAt(i) : ' ';
            if (quote == 0 && Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (quote == 0 && (next == '\'' || next == '"')) {
                quote = next;
            } else if (quote != 0 && next == quote) {
                quote = 0;
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("the command has an unclosed " + quote + ": " + Printable.text(line));
        }
        return List.copyOf(words);
    }
}
