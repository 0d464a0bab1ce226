package dev.termgfx.conformance.rules.kitty;

import dev.termgfx.conformance.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** All rules of the kitty graphics protocol. */
public final class KittyRules {
    private KittyRules() {}

    public static List<Rule> rules() {
        return Stream.of(
                        SyntaxRules.rules(),
                        FormatRules.rules(),
                        CompressionRules.rules(),
                        ChunkRules.rules(),
                        MediumRules.rules(),
                        ReplyRules.rules(),
                        NumberRules.rules(),
                        PlacementRules.rules(),
                        LayoutRules.rules(),
                        StackingRules.rules(),
                        CursorRules.rules(),
                        DeleteRules.rules(),
                        FreeRules.rules(),
                        PlaceholderRules.rules(),
                        PlaceholderEditRules.rules(),
                        RelativeRules.rules(),
                        FrameRules.rules(),
                        PlaybackRules.rules(),
                        ComposeRules.rules(),
                        ScreenRules.rules(),
                        ScrollRules.rules(),
                        StorageRules.rules())
                .flatMap(List::stream)
                .toList();
    }
}
