package dev.termgfx.emulator.internal;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the pictures and logs of failed tests go. */
public final class FailureFolder {
    private static final int MAX_NAME_CHARS = 100;

    private FailureFolder() {}

    /** Returns the folder that {@code termgfx.failures} names, or one in Maven's or Gradle's output folder. */
    public static Path path() {
        boolean gradle = Files.isDirectory(Path.of("build")) && !Files.isDirectory(Path.of("target"));
        return Path.of(System.getProperty("termgfx.failures", gradle ? "build/termgfx" : "target/termgfx"));
    }

    /** Turns any text into a short part of a file name. */
    public static String safeName(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9_.-]+", "_");
        return safe.substring(Math.max(0, safe.length() - MAX_NAME_CHARS));
    }
}
