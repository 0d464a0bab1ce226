package dev.termgfx.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellColor;
import dev.termgfx.core.CellPosition;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.internal.Printable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random programs of text and controls for a small screen, and their comparison on two terminals. */
final class TextPrograms {
    static final GridSize GRID = new GridSize(10, 5);

    /** A longer hunt: {@code -Dtext.programs=20000 -Dtext.seed=2}. */
    private static final int COUNT = Integer.getInteger("text.programs", 300);

    private static final long SEED = Long.getLong("text.seed", 1);
    private static final int STEPS = 30;
    private static final int MAX_REPORTED = 20;

    private static final String COMMON = """
            a bc defg Hijklmnopq rstuvwxyzAB é \r \n \n \r\n \b \t \013 \f E7 E8 ED EM EE EH E[#A E[#B E[#C E[#D E[#E \
            E[#F E[#G E[#;#H E[#;#H E[#;#f E[#I E[#` E[#a E[#d E[#e E[J E[1J E[2J E[3J E[K E[1K E[2K E[#X E[#@ E[#P E[#L \
            E[#M E[S E[#T xE[#b E[g E[3g E[#;#r E[2;4r E[r E[s E[u E[20h E[20l E[?6h E[?6l E[?7h E[?7l E[?47h E[?47l \
            E[?1047h E[?1047l E[?1048h E[?1048l E[?1049h E[?1049l E[m E[0;1;4m E[0;7;31m E[0;42m E[0;38;5;200;48:5:17m \
            E[6n""";

    private final List<String> steps;

    /** Spaces part the steps. In one, a leading E or one before a bracket is ESC, and # is a small number or nothing. */
    TextPrograms(String moreSteps) {
        steps = List.of((COMMON + " " + moreSteps).split(" ", -1));
    }

    /** Each terminal gives a description of itself after a program. Disagreements are shrunk before they fail. */
    void assertAgreement(UnaryOperator<String> real, UnaryOperator<String> ours) {
        Predicate<String> differs = program -> !real.apply(program).equals(ours.apply(program));
        var random = new Random(SEED);
        List<String> reports = new ArrayList<>();
        for (int i = 0; i < COUNT && reports.size() < MAX_REPORTED; i++) {
            List<String> program =
                    Stream.generate(() -> step(random)).limit(STEPS).toList();
            if (differs.test(String.join("", program))) {
                String small = shrink(program, differs);
                reports.add(Printable.text(small) + difference(real.apply(small), ours.apply(small)));
            }
        }
        assertThat(reports).withFailMessage(() -> String.join("\n", reports)).isEmpty();
    }

    private String step(Random random) {
        var step = new StringBuilder();
        for (char c : steps.get(random.nextInt(steps.size()))
                .replaceAll("^E|E(?=\\[)", "\033")
                .toCharArray()) {
            int number = random.nextBoolean() ? random.nextInt(5) : random.nextInt(13) - 1;
            step.append(c != '#' ? String.valueOf(c) : number < 0 ? "" : String.valueOf(number));
        }
        return step.toString();
    }

    private static String shrink(List<String> program, Predicate<String> differs) {
        for (int i = program.size() - 1; i >= 0; i--) {
            List<String> shorter = new ArrayList<>(program);
            shorter.remove(i);
            if (differs.test(String.join("", shorter))) {
                return shrink(shorter, differs);
            }
        }
        return String.join("", program);
    }

    private static String difference(String real, String ours) {
        String[] realParts = real.split("\\|", -1);
        String[] ourParts = ours.split("\\|", -1);
        int part = Arrays.mismatch(realParts, ourParts);
        return "\n   real " + part + ": " + realParts[part] + "\n   ours " + part + ": " + ourParts[part];
    }

    static Emulator run(Profile profile, String program) {
        Emulator terminal = Emulator.builder().profile(profile).grid(GRID).build();
        terminal.write(program);
        return terminal;
    }

    /** Joins the cells of a row with spaces, and the rows with bars. */
    static String cells(Function<CellPosition, String> describe) {
        return IntStream.range(0, GRID.rows())
                .mapToObj(row -> IntStream.range(0, GRID.columns())
                        .mapToObj(column -> describe.apply(new CellPosition(column, row)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    static String replies(Emulator terminal) {
        return new String(terminal.replies(), StandardCharsets.UTF_8).replace('\033', 'E');
    }

    static String color(CellColor color) {
        if (color instanceof CellColor.Indexed indexed) {
            return Integer.toString(indexed.index());
        }
        return color instanceof CellColor.Rgb direct ? Rgba.ofRgb(direct.rgb()).toString() : "";
    }
}
