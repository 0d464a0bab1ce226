package dev.termgfx.conformance.rules.sixel;

import dev.termgfx.conformance.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** All rules of sixel graphics. */
public final class SixelRules {
    private SixelRules() {}

    public static List<Rule> rules() {
        return Stream.of(
                        SyntaxRules.rules(),
                        RepeatRules.rules(),
                        LineRules.rules(),
                        AspectRules.rules(),
                        BackgroundRules.rules(),
                        ColorRules.rules(),
                        RegisterRules.rules(),
                        CursorRules.rules(),
                        ScrollRules.rules(),
                        ScreenRules.rules())
                .flatMap(List::stream)
                .toList();
    }
}
