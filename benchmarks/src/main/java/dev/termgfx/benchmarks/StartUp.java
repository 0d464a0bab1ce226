package dev.termgfx.benchmarks;

import static dev.termgfx.benchmarks.Markdown.number;
import static dev.termgfx.benchmarks.Markdown.times;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole processes, launcher included, on a pty that the emulator answers as foot would. */
final class StartUp {
    private static final int ROUNDS = 31;

    /** Queries are short. What comes after this many bytes is the picture, whose drawing is not to be timed. */
    private static final int ANSWERED_BYTES = 2048;

    /** A shell on the pty does the timing, so that opening the pty is not counted. */
    private static final String STOPWATCH = "TIMEFORMAT=%3R; { time \"$@\" 2>&3; } 3>&2 2>\"$0\"";

    private StartUp() {}

    /** The empty Java program. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    static void print() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Tools.ROOT.resolve("benchmarks/target/classes").toString();
        String termgfx = Tools.ROOT.resolve("termgfx").toString();
        String photo = Photos.SMALL.file(Photos.SMALL.count() - 1).toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("An empty Java program", List.of(java, "-cp", classes, Empty.class.getName()));
        commands.put("`termgfx detect`", List.of(termgfx, "detect"));
        commands.put("`termgfx show` of a small photo, as sixel", List.of(termgfx, "show", photo));

        // Taking turns spreads any disturbance over all of them.
        Map<String, double[]> samples = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                samples.computeIfAbsent(command.getKey(), name -> new double[ROUNDS])[round] =
                        milliseconds(command.getValue());
            }
        }
        Markdown.table("Start-up", "process", "ms", "time against the empty program");
        double empty = median(samples.values().iterator().next());
        samples.forEach((name, all) -> Markdown.row(name, number(median(all)), times(median(all) / empty)));
    }

    private static double median(double[] samples) {
        return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
    }

    private static double milliseconds(List<String> command) throws IOException, InterruptedException {
        Emulator terminal = Emulator.of(Profile.FOOT);
        Map<String, String> environment = new HashMap<>(terminal.environment());
        environment.put("PATH", System.getenv().getOrDefault("PATH", ""));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        Path seconds = Tools.scratch("seconds");
        List<String> timed = new ArrayList<>(List.of("bash", "-c", STOPWATCH, seconds.toString()));
        timed.addAll(command);
        PtyProcess process = new PtyProcessBuilder(timed.toArray(String[]::new))
                .setEnvironment(environment)
                .setInitialColumns(120)
                .setInitialRows(50)
                .start();
        var output = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = process.getInputStream().read(buffer)) >= 0; ) {
            if (output.size() < ANSWERED_BYTES) {
                output.write(buffer, 0, count);
                terminal.write(buffer, 0, count);
                process.getOutputStream().write(terminal.takeReplies());
            }
        }
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + terminal.text());
        }
        return 1000 * Double.parseDouble(Files.readString(seconds));
    }
}
