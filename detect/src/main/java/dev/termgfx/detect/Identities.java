package dev.termgfx.detect;

import dev.termgfx.detect.TerminalTable.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names a terminal or multiplexer from its replies or, failing that, from the environment. */
final class Identities {
    private static final int MAX_NAME_CHARS = 80;

    private Identities() {}

    /** Returns the program that gave these replies, if they or a variable that they do not contradict say. */
    static @Nullable Fact<Program> of(Replies replies, Environment environment) {
        Fact<Program> named = fromReplies(replies);
        if (named != null && named.value().version().isPresent()) {
            return named;
        }
        for (Fact<Program> hint : fromEnvironment(environment)) {
            if (named == null && !contradicts(replies, TerminalTable.traits(hint))) {
                return hint;
            } else if (named != null && named.value().is(hint.value().name())) {
                return named.implies(hint.value());
            }
        }
        return named;
    }

    static @Nullable Fact<Program> fromReplies(Replies replies) {
        return replies.nameAndVersion.isBlank() ? fromDa2(replies.da2) : fromName(replies.nameAndVersion, "XTVERSION");
    }

    /** Reads {@code name(version)} or {@code name version}. */
    static Fact<Program> fromName(String reply, String query) {
        String text =
                reply.substring(0, Math.min(reply.length(), MAX_NAME_CHARS)).strip();
        int end = 0;
        while (end < text.length() && text.charAt(end) != '(' && text.charAt(end) != ' ') {
            end++;
        }
        String name = text.substring(0, end);
        String version = Numbers.version(text.substring(end));
        String reason = query + " says " + text;
        for (Row row : TerminalTable.ROWS) {
            for (String sign : row.signs("name:")) {
                if (sign.equalsIgnoreCase(name)) {
                    return new Fact<>(new Program(row.terminal(), spell(row, version)), Source.REPLY, reason);
                }
            }
        }
        return new Fact<>(new Program(version.isEmpty() ? text : name, version), Source.REPLY, reason);
    }

    private static @Nullable Fact<Program> fromDa2(String reply) {
        String[] fields = reply.split(";", -1);
        for (Row row : TerminalTable.ROWS) {
            for (String sign : row.signs("da2:")) {
                String[] pattern = sign.split(";", -1);
                if (matches(fields, pattern)) {
                    String version = pattern[1].equals("#") ? spell(row, fields[1]) : "";
                    return new Fact<>(new Program(row.terminal(), version), Source.REPLY, "DA2 is " + reply);
                }
            }
        }
        return null;
    }

    /**
     * Returns the terminals that the variables point to, the likeliest first. Each terminal sets TERM anew and many set
     * TERM_PROGRAM, while their other variables are inherited by terminals started from them.
     */
    static List<Fact<Program>> fromEnvironment(Environment environment) {
        if (environment.isDumb()) {
            return List.of();
        }
        var byTerm = new ArrayList<Fact<Program>>();
        var byProgram = new ArrayList<Fact<Program>>();
        var inherited = new ArrayList<Fact<Program>>();
        for (Row row : TerminalTable.ROWS) {
            for (String[] sign : row.variables()) {
                if (environment.has(sign[0]) && matches(environment.get(sign[0]), sign[1])) {
                    List<Fact<Program>> rank =
                            sign[0].equals("TERM") ? byTerm : sign[0].equals("TERM_PROGRAM") ? byProgram : inherited;
                    rank.add(environment.named(row.terminal(), version(row, environment), sign[0]));
                }
            }
        }
        byTerm.addAll(byProgram);
        byTerm.addAll(inherited);
        return byTerm;
    }

    private static String version(Row row, Environment environment) {
        for (String[] sign : row.variables()) {
            String value = environment.get(sign[0]);
            // VS Code's version is not that of the xterm.js inside it.
            boolean hasCompanion = sign[1].equals(value) && !value.equals("vscode");
            String text = sign[1].equals("#") ? value : hasCompanion ? environment.get(sign[0] + "_VERSION") : "";
            if (!text.isEmpty()) {
                return spell(row, Numbers.version(text));
            }
        }
        return "";
    }

    /** A terminal that is known for sixel or kitty graphics, and shows neither, is not the one that the variable names. */
    private static boolean contradicts(Replies replies, Traits traits) {
        boolean expected = traits.has("sixel") || traits.has("kitty");
        boolean sixelShown = replies.hasSixel() && !traits.lacks("sixel");
        boolean kittyShown = replies.hasKitty() && !traits.lacks("kitty");
        return replies.isAnswered()
                && ((expected && !sixelShown && !kittyShown) || (replies.hasKitty() && traits.lacks("kitty")));
    }

    private static String spell(Row row, String version) {
        return row.traits().contains("+packed") ? Numbers.unpack(version) : version;
    }

    private static boolean matches(String[] fields, String[] pattern) {
        boolean all = fields.length == pattern.length;
        for (int i = 0; all && i < fields.length; i++) {
            all = matches(fields[i], pattern[i]);
        }
        return all;
    }

    private static boolean matches(String text, String pattern) {
        if (pattern.equals("??")) {
            return text.length() == 2;
        }
        boolean open = pattern.endsWith("*") || pattern.endsWith("#");
        return open ? text.startsWith(pattern.substring(0, pattern.length() - 1)) : text.equals(pattern);
    }
}
