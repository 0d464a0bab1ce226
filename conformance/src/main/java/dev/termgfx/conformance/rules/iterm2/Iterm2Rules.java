package dev.termgfx.conformance.rules.iterm2;

import dev.termgfx.conformance.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** All rules of iTerm2's inline images. */
public final class Iterm2Rules {
    private Iterm2Rules() {}

    public static List<Rule> rules() {
        return Stream.of(
                        FileRules.rules(),
                        FormatRules.rules(),
                        SizeRules.rules(),
                        MultipartRules.rules(),
                        ScreenRules.rules())
                .flatMap(List::stream)
                .toList();
    }
}
