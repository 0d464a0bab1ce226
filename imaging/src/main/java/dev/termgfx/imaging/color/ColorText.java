package dev.termgfx.imaging.color;

import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.imaging.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads colours as people write them. */
final class ColorText {
    private static final Pattern WORD = Pattern.compile("[^\\s;]++");
    private static final Pattern PART = Pattern.compile("[^,]++");
    private static final Pattern LEVEL = Pattern.compile("\\d{1,3}");
    private static final Pattern SPACED_TRIPLE =
            Pattern.compile("(\\d{1,3})[\\s;]++(\\d{1,3})[\\s;]++(\\d{1,3})[\\s;]*+");
    private static final Pattern HEX = Pattern.compile("(?:#|0x)?(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})");

    private static final Map<String, String> SVG_COLORS = TextFiles.resource("svg-colors.txt").stream()
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private ColorText() {}

    static List<Rgba> colors(String text) {
        List<String> lines = text.replace("\"", "")
                .replace("'", "")
                .lines()
                .map(String::strip)
                .toList();
        List<Rgba> colors = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                Matcher triple = SPACED_TRIPLE.matcher(lines.get(i));
                String line = lines.size() > 1 && triple.matches() ? triple.replaceFirst("$1,$2,$3") : lines.get(i);
                find(WORD, joinAtCommas(line)).forEach(word -> colors.addAll(colorsOfWord(word)));
            } catch (IllegalArgumentException e) {
                throw lines.size() == 1
                        ? e
                        : new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (colors.isEmpty()) {
            throw new IllegalArgumentException("the palette has no colours");
        }
        return colors;
    }

    private static String joinAtCommas(String line) {
        return Stream.of(line.split(",", -1)).map(String::strip).collect(Collectors.joining(","));
    }

    /** Commas join numbers into one colour, and separate any other words. */
    private static List<Rgba> colorsOfWord(String word) {
        List<String> parts = find(PART, word);
        if (parts.size() < 2 || parts.stream().noneMatch(LEVEL.asMatchPredicate())) {
            return parts.stream().map(ColorText::color).toList();
        }
        if (parts.size() < 3 || parts.size() > 4 || !parts.stream().allMatch(LEVEL.asMatchPredicate())) {
            throw new IllegalArgumentException(
                    Names.quote(word) + " is not red,green,blue or red,green,blue,alpha; separate colours with spaces");
        }
        int[] levels = parts.stream().mapToInt(Integer::parseInt).toArray();
        return List.of(new Rgba(levels[0], levels[1], levels[2], levels.length == 4 ? levels[3] : 255));
    }

    private static Rgba color(String word) {
        if (LEVEL.matcher(word).matches()) {
            return Rgba.ofRgb(Checks.range("a grey level", Integer.parseInt(word), 0, 255) * 0x010101);
        }
        if (Names.key(word).equals("transparent")) {
            return Rgba.TRANSPARENT;
        }
        Matcher hex = HEX.matcher(SVG_COLORS.getOrDefault(Names.key(word), word.toLowerCase(Locale.ROOT)));
        if (!hex.matches()) {
            throw new IllegalArgumentException(
                    Names.quote(word) + " is no colour; write one as #ff8800, 255,136,0, a grey level or an SVG name");
        }
        String digits = hex.group(1).length() == 3 ? hex.group(1).replaceAll("\\w", "$0$0") : hex.group(1);
        int rgba = Integer.parseUnsignedInt(digits.length() == 6 ? digits + "ff" : digits, 16);
        return Rgba.ofArgb(Integer.rotateRight(rgba, 8));
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
