package dev.termgfx.emulator.snapshot;

import dev.termgfx.core.Raster;
import dev.termgfx.core.internal.Printable;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.internal.FailureFolder;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.Images;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** A folder of expected pictures, one PNG file a name. Immutable and thread-safe. */
public final class Snapshots {
    private static final String UPDATE_PROPERTY = "termgfx.snapshots.update";
    private static final String UPDATE_VARIABLE = "TERMGFX_SNAPSHOTS_UPDATE";
    private static final String NAME_PART = "[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .+-]*";

    private final Path folder;
    private final Path failureFolder;
    private final Tolerance tolerance;
    private final boolean updates;

    private Snapshots(Path folder, Path failureFolder, Tolerance tolerance, boolean updates) {
        this.folder = folder;
        this.failureFolder = failureFolder;
        this.tolerance = tolerance;
        this.updates = updates;
    }

    /** Returns those in the folder that the property {@code termgfx.snapshots} names, or src/test/snapshots. */
    public static Snapshots standard() {
        return in(Path.of(System.getProperty("termgfx.snapshots", "src/test/snapshots")));
    }

    /**
     * Returns those in a folder, compared exactly. They are written instead if the property
     * {@code termgfx.snapshots.update} or the variable {@code TERMGFX_SNAPSHOTS_UPDATE} is {@code true} or {@code 1}.
     */
    public static Snapshots in(Path folder) {
        String update = System.getProperty(UPDATE_PROPERTY, System.getenv(UPDATE_VARIABLE));
        boolean updates = Boolean.parseBoolean(update) || "1".equals(update);
        return new Snapshots(Objects.requireNonNull(folder, "folder"), FailureFolder.path(), Tolerance.EXACT, updates);
    }

    /** Returns these snapshots, compared with a tolerance. */
    public Snapshots withTolerance(Tolerance tolerance) {
        return new Snapshots(folder, failureFolder, Objects.requireNonNull(tolerance, "tolerance"), updates);
    }

    /** Returns these snapshots, with the pictures of a mismatch going to another folder than target/termgfx. */
    public Snapshots withFailureFolder(Path failures) {
        return new Snapshots(folder, Objects.requireNonNull(failures, "failures"), tolerance, updates);
    }

    /** Returns these snapshots with the update switch on: one that is missing or does not match is written. */
    public Snapshots updating() {
        return new Snapshots(folder, failureFolder, tolerance, true);
    }

    /** Compares the screen with {@code NAME.PROFILE.png}, so that a test that runs on several profiles has one each. */
    public void verify(String name, Emulator emulator) {
        verify(name + "." + FailureFolder.safeName(emulator.profile().name()), emulator.screenshot());
    }

    /**
     * Compares a picture with {@code NAME.png}. The name may have folders, such as {@code charts/bar}.
     *
     * @throws AssertionError if the file is missing or differs; the message names the pictures that were saved
     * @throws UncheckedIOException if a file cannot be read or written
     */
    public void verify(String name, Raster actual) {
        if (!name.matches(NAME_PART + "(/" + NAME_PART + ")*")) {
            throw new IllegalArgumentException("name must be letters, digits and '_ .+-', with '/' between folders,"
                    + " but is '" + Printable.text(name) + "'");
        }
        Path file = folder.resolve(name + ".png").toAbsolutePath();
        try {
            if (updates) {
                update(file, actual);
            } else {
                compare(name, file, actual);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use the snapshot " + file + ": " + e.getMessage(), e);
        }
    }

    /** A file that still matches is left alone, so that an update changes only what it must. */
    private void update(Path file, Raster actual) throws IOException {
        boolean matches;
        try {
            matches = Files.exists(file)
                    && tolerance.mismatch(Images.read(file), actual).isEmpty();
        } catch (ImageException damaged) {
            matches = false;
        }
        if (!matches) {
            save(file, actual);
        }
    }

    private void compare(String name, Path file, Raster actual) throws IOException {
        Path actualFile = failureFolder.resolve(name + ".actual.png");
        Path differenceFile = failureFolder.resolve(name + ".diff.png");
        String advice = "\nIf the actual picture is right, run again with -D" + UPDATE_PROPERTY + "=true";
        if (!Files.exists(file)) {
            throw new AssertionError(
                    "There is no snapshot " + file + "\n  actual: " + save(actualFile, actual) + advice);
        }
        Raster expected = Images.read(file);
        Optional<String> mismatch = tolerance.mismatch(expected, actual);
        if (mismatch.isPresent()) {
            throw new AssertionError("The picture does not match the snapshot " + file + ":\n  " + mismatch.get()
                    + "\n  actual: " + save(actualFile, actual)
                    + "\n  expected, actual and difference: "
                    + save(differenceFile, Difference.sideBySide(expected, actual, tolerance)) + advice);
        }
        Files.deleteIfExists(actualFile);
        Files.deleteIfExists(differenceFile);
    }

    private static Path save(Path file, Raster picture) throws IOException {
        Path absolute = file.toAbsolutePath();
        Files.createDirectories(absolute.getParent());
        Images.writePng(picture, absolute);
        return absolute;
    }
}
