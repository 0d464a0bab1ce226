package dev.termgfx.conformance.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What it takes to undo a rule. A hard reset should be enough, but whether it is, is one of the things under test. */
final class CleanState {
    private static final Pattern IMAGE_ID = Pattern.compile("(?<=[G,]i=)\\d{1,10}");

    /** Modes first: where a hard reset restores the terminal's own defaults, it has the last word. */
    static final String RESET = "\033[?1049l\033[?2026l\033[?69l\033[?80l\033[?1070h\033[?8452l\033c";

    /** Comes in a write of its own, since a terminal may drop the input that it holds at a hard reset. */
    static final String BLANK = "\033[m\033[H\033[2J\033[?25l";

    private CleanState() {}

    /** Returns the sequences that remove what these exchanges may have left with the graphics protocols. */
    static String undo(Transcript transcript) {
        String sent = transcript.sent();
        String sixel = sent.contains("\033[?1;3;") || sent.contains("\033[?2;3;") ? "\033[?1;2;0S\033[?2;2;0S" : "";
        return sent.contains("\033_G") ? sixel + deleteImages(sent + transcript.received()) : sixel;
    }

    private static String deleteImages(String exchanged) {
        String endOfTransfer = exchanged.contains("m=1") ? "\033_Gm=0,q=2\033\\" : "";
        String byId = IMAGE_ID.matcher(exchanged)
                .results()
                .map(id -> "\033_Ga=d,d=I,q=2,i=" + id.group() + "\033\\")
                .distinct()
                .collect(Collectors.joining());
        return endOfTransfer + "\033_Ga=d,d=A,q=2\033\\" + byId;
    }
}
