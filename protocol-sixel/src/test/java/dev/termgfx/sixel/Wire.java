package dev.termgfx.sixel;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Literal wire text, one character a byte, and small pictures as letters. */
final class Wire {
    static final String RED = "#1;2;100;0;0#1";
    static final String GREEN = "#2;2;0;100;0#2";

    private static final Map<Integer, String> LETTERS =
            Map.of(0, ".", 0xFFFF0000, "R", 0xFF00FF00, "G", 0xFF0000FF, "B", 0xFF000000, "K");

    private Wire() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String text(Sequence sequence) {
        return new String(sequence.toBytes(), StandardCharsets.ISO_8859_1);
    }

    /** A string with square pixels and a transparent background. */
    static byte[] sixel(String body) {
        return sixel("9;1", body);
    }

    static byte[] sixel(String parameters, String body) {
        return bytes("\033P" + parameters + "q" + body + "\033\\");
    }

    /** The rows, joined by slashes. */
    static String letters(Raster image) {
        return IntStream.range(0, image.height())
                .mapToObj(y -> IntStream.range(0, image.width())
                        .mapToObj(x -> LETTERS.getOrDefault(image.argb(x, y), "?"))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("/"));
    }
}
