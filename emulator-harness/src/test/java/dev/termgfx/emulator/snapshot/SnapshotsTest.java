package dev.termgfx.emulator.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotsTest {
    private static final Raster GRAY = Raster.filled(4, 5, Rgba.of(100, 100, 100));
    private static final Raster SPOTTED = Raster.generate(4, 5, (x, y) -> x == 2 && y == 1 ? 0xFF676464 : 0xFF646464);

    @TempDir
    Path folder;

    private Snapshots snapshots() {
        return Snapshots.in(folder.resolve("expected")).withFailureFolder(folder.resolve("failed"));
    }

    @Test
    void aMissingSnapshotFailsAndSaysHowToMakeIt() throws IOException {
        assertThatThrownBy(() -> snapshots().verify("new", GRAY))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("There is no snapshot", "-Dtermgfx.snapshots.update=true");
        assertThat(folder.resolve("expected")).doesNotExist();
        assertThat(Images.read(folder.resolve("failed/new.actual.png"))).isEqualTo(GRAY);
    }

    @Test
    void aMismatchSaysWhereAndDrawsTheDifferenceUntilItIsMended() throws IOException {
        snapshots().updating().verify("charts/bar", GRAY);

        assertThatThrownBy(() -> snapshots().verify("charts/bar", SPOTTED))
                .hasMessageContainingAll("1 of 20 pixels differ", "pixel(2, 1) is #676464 instead of #646464");
        Raster panels = Images.read(folder.resolve("failed/charts/bar.diff.png"));
        assertThat(Stream.of(2, 14, 26, 27).map(x -> panels.color(x, 1).toString()))
                .containsExactly("#646464", "#676464", "#ff00ff", "#1e1e1e");

        snapshots().verify("charts/bar", GRAY);
        assertThat(folder.resolve("failed/charts")).isEmptyDirectory();
    }

    @Test
    void anotherSizeNeverMatches() {
        snapshots().updating().verify("a", GRAY);
        Snapshots lax = snapshots().withTolerance(Tolerance.perChannel(255).withStrayPixels(1));

        assertThatThrownBy(() -> lax.verify("a", Raster.filled(5, 4, Rgba.BLACK)))
                .hasMessageContaining("the size is 5x4 instead of 4x5");
    }

    @Test
    void aToleranceHoldsAtItsLimitAndNotPastIt() {
        assertThat(Tolerance.perChannel(3).mismatch(GRAY, SPOTTED)).isEmpty();
        assertThat(Tolerance.perChannel(2).mismatch(GRAY, SPOTTED)).isPresent();
        assertThat(Tolerance.EXACT.withStrayPixels(0.05).mismatch(GRAY, SPOTTED))
                .isEmpty();
        assertThat(Tolerance.EXACT.withStrayPixels(0.04).mismatch(GRAY, SPOTTED))
                .isPresent();
    }

    @Test
    void anUpdateReplacesOnlyWhatDoesNotMatch() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("expected")).resolve("a.png"), "damaged");
        snapshots().updating().verify("a", GRAY);
        snapshots().updating().withTolerance(Tolerance.perChannel(3)).verify("a", SPOTTED);
        assertThat(Images.read(file)).isEqualTo(GRAY);

        snapshots().updating().verify("a", SPOTTED);
        assertThat(Images.read(file)).isEqualTo(SPOTTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/root", "a/../../b", "", "a\\b"})
    void aNameCannotLeaveTheFolder(String name) {
        assertThatThrownBy(() -> snapshots().updating().verify(name, GRAY))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
