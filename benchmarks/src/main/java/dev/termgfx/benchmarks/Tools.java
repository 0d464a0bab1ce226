package dev.termgfx.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Outside programs, and a folder for what they read and write. */
final class Tools {
    static final Path ROOT = Path.of(System.getProperty("termgfx.root"));

    private Tools() {}

    static Path scratch(String name) throws IOException {
        return Files.createDirectories(ROOT.resolve("benchmarks/target/scratch"))
                .resolve(name);
    }

    static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + output);
        }
        return output;
    }
}
