package dev.termgfx.cli;

import dev.termgfx.display.Fit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The everyday forms of {@code detect} and {@code show}, read without picocli, whose set-up takes longer than either
 * command. Anything else, and anything wrong, is left to {@link FullCommandLine}.
 */
final class PlainCommandLine {
    private PlainCommandLine() {}

    static @Nullable Callable<Integer> parse(Console console, String... arguments) {
        if (arguments.length == 0) {
            return null;
        }
        List<String> rest = List.of(arguments).subList(1, arguments.length);
        return switch (arguments[0]) {
            case "detect" -> detect(console, rest);
            case "show" -> show(console, rest);
            default -> null;
        };
    }

    private static @Nullable Callable<Integer> detect(Console console, List<String> arguments) {
        var command = new DetectCommand(console);
        command.json = arguments.equals(List.of("--json"));
        return command.json || arguments.isEmpty() ? command : null;
    }

    private static @Nullable Callable<Integer> show(Console console, List<String> arguments) {
        var command = new ShowCommand(console);
        List<String> files = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if (!isOption(word)) {
                files.add(word);
            } else if (++i == arguments.size() || !seen.add(word) || !set(command, word, arguments.get(i))) {
                return null;
            }
        }
        command.files = files;
        return files.isEmpty() ? null : command;
    }

    private static boolean isOption(String word) {
        return word.startsWith("-") && word.length() > 1;
    }

    private static boolean set(ShowCommand command, String option, String value) {
        try {
            switch (option) {
                case "--protocol" -> command.protocol = value;
                case "--size" -> command.layoutOptions.size = Sizes.grid(value);
                case "--cell" -> command.cell = Sizes.pixels(value);
                case "--fit" -> command.layoutOptions.fit = Fit.valueOf(value.toUpperCase(Locale.ROOT));
                default -> {
                    return false;
                }
            }
            return !isOption(value);
        } catch (RuntimeException wrongValue) {
            return false;
        }
    }
}
