package dev.termgfx.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** How a terminal delivers the replies to one round: it turns them into the pieces that it writes. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Habit {
    PROMPT(replies -> List.of(String.join("", replies)), ""),
    SPLIT_AT_EVERY_BYTE(Habit::bytes, ""),
    EACH_DOUBLED(replies -> bytes(replies.stream().map(reply -> reply + reply).toList()), ""),
    ALL_DOUBLED(
            replies -> bytes(Stream.concat(replies.stream(), replies.stream()).toList()), ""),
    REVERSED(replies -> bytes(changed(replies, Collections::reverse)), ""),
    SENTINEL_FIRST(replies -> bytes(changed(replies, list -> Collections.rotate(list, 1))), ""),
    FIRST_REPLY_LAST(replies -> bytes(changed(replies, list -> Collections.rotate(list, -1))), ""),
    EIGHT_BIT(replies -> replies.stream().map(Habit::eightBit).toList(), ""),
    MALFORMED(
            replies -> bytes(changed(
                    replies,
                    list -> list.addAll(
                            0,
                            List.of(
                                    "\033[?62;",
                                    "\033[6;0;0t",
                                    "\033[6;99999999999999999999;-3t",
                                    "\033[?1;0;S",
                                    "\033_G\033\\",
                                    "\033_Gi=x;OK\033\\",
                                    "\033]11;rgb:zz/1/\007",
                                    "\033]1337;ReportCellSize=NaN;1e999\007",
                                    "\033P>|" + "x".repeat(2000) + "\033\\",
                                    "\033P>|cut short")))),
            ""),
    MIXED_WITH_KEYS(
            replies -> bytes(changed(replies, list -> {
                list.add(0, "ls\033");
                list.add(2, "\033[A\033P\u00c3\u009b");
                list.add(list.size() - 1, "\033[6;5~\033_z\033OP");
            })),
            "ls\033\033[A\033P\u00c3\u009b\033[6;5~\033_z\033OP");

    private final UnaryOperator<List<String>> pieces;

    /** What is typed during each round. */
    final String keys;

    Habit(UnaryOperator<List<String>> pieces, String keys) {
        this.pieces = pieces;
        this.keys = keys;
    }

    List<String> pieces(List<String> replies) {
        return replies.isEmpty() ? replies : pieces.apply(replies);
    }

    private static List<String> bytes(List<String> replies) {
        return String.join("", replies).chars().mapToObj(Character::toString).toList();
    }

    private static List<String> changed(List<String> replies, Consumer<List<String>> change) {
        var copy = new ArrayList<>(replies);
        change.accept(copy);
        return copy;
    }

    private static String eightBit(String reply) {
        String text = reply;
        for (char c : "[P_]\\".toCharArray()) {
            text = text.replace("\033" + c, Character.toString(c + 0x40));
        }
        return text;
    }
}
