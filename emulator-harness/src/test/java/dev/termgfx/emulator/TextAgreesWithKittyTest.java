package dev.termgfx.emulator;

import dev.termgfx.emulator.Cell.Attribute;
import dev.termgfx.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real kitty's own screen, which needs no window, is the judge of the profile's text. */
class TextAgreesWithKittyTest {
    private static final List<Attribute> FLAGS =
            List.of(Attribute.BOLD, Attribute.FAINT, Attribute.ITALIC, Attribute.INVERSE, Attribute.STRIKETHROUGH);

    private static final String NARROW_STEPS = """
            e\u0301 E[4h E[4l E[#S E[!p E[#Z E[22J E[1m E[2m E[22m E[7m E[27m E[39m E[49m E[3;9m E[4:3m E[21m E[24m \
            E[91;104m E[38;2;1;2;3m E[48:2::4:5:6m E[58:2:7:8:9m E[58;5;9m E[59m E[?69h E[#;#s E(0 E(B E)0 \016 \017 Ec \
            E[?6n E[?7$p E[?6$p E[?1049$p""";
    private static final String WIDE_STEPS = "漢 字😀 e\u0301 E[#S E[#Z";

    @Test
    @Timeout(600)
    void cellsColorsCursorAndRepliesAgreeOverRandomPrograms(@TempDir Path folder) throws IOException {
        Path script = folder.resolve("kitty_screen.py");
        try (InputStream source = getClass().getResourceAsStream("kitty_screen.py")) {
            Files.copy(source, script);
        }
        var command =
                new ProcessBuilder(Programs.require("debian13").toString(), "kitty", "+launch", "" + script, "10", "5");
        command.environment().put("DEBIAN13_MOUNTS", folder.toString());
        Process kitty = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        try (Writer in = kitty.outputWriter();
                BufferedReader out = kitty.inputReader()) {
            UnaryOperator<String> real = program -> ask(in, out, program);
            // Kept apart, because kitty's insert mode loses a wide character that it should push along.
            new TextPrograms(NARROW_STEPS).assertAgreement(real, TextAgreesWithKittyTest::emulate);
            new TextPrograms(WIDE_STEPS).assertAgreement(real, TextAgreesWithKittyTest::emulate);
        } finally {
            kitty.destroy();
        }
    }

    private static String ask(Writer in, BufferedReader out, String program) {
        try {
            in.write(HexFormat.of().formatHex(program.getBytes(StandardCharsets.UTF_8)) + "\n");
            in.flush();
            return Objects.requireNonNull(out.readLine(), "kitty ended");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String emulate(String program) {
        Emulator terminal = TextPrograms.run(Profile.KITTY, program);
        return "cursor " + terminal.cursor().column() + "," + terminal.cursor().row() + " scrollback "
                + terminal.scrollback().size() + " replies " + TextPrograms.replies(terminal) + "|"
                + TextPrograms.cells(at -> describe(terminal.cell(at)));
    }

    @SuppressWarnings("EnumOrdinal") // The order is that of SGR 4:n, which kitty stores.
    private static String describe(Cell cell) {
        if (cell.width() == 0) {
            return "~";
        }
        String text = cell.text().codePoints().mapToObj(Integer::toHexString).collect(Collectors.joining("+"));
        return String.join(
                "/",
                text.startsWith("20+") || text.equals("20") ? "" : text,
                TextPrograms.color(cell.foreground()),
                TextPrograms.color(cell.background()),
                TextPrograms.color(cell.underlineColor()),
                FLAGS.stream()
                        .filter(cell::has)
                        .map(flag -> "bfirs".substring(FLAGS.indexOf(flag), FLAGS.indexOf(flag) + 1))
                        .collect(Collectors.joining()),
                Integer.toString(cell.underline().ordinal()));
    }
}
