package dev.termgfx.emulator.assertj;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.snapshot.Snapshots;
import dev.termgfx.emulator.snapshot.Tolerance;
import java.util.Optional;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a picture. Not thread-safe. */
public class RasterAssert extends AbstractAssert<RasterAssert, Raster> {
    /** Starts assertions on a picture. The class is open, and this public, for AssertJ's soft assertions. */
    public RasterAssert(Raster picture) {
        super(picture, RasterAssert.class);
    }

    /** Asserts the width and height. */
    public RasterAssert hasSize(PixelSize expected) {
        isNotNull();
        if (!actual.size().equals(expected)) {
            throw failureWithActualExpected(
                    actual.size(), expected, "Expected a picture of %s, but it is %s", expected, actual.size());
        }
        return this;
    }

    /** Asserts the colour of one pixel. */
    public RasterAssert hasColorAt(PixelPosition position, Rgba expected) {
        return hasColorAt(position, expected, Tolerance.EXACT);
    }

    /** Asserts the colour of one pixel, within a tolerance. */
    public RasterAssert hasColorAt(PixelPosition position, Rgba expected, Tolerance tolerance) {
        isNotNull();
        if (!actual.bounds().contains(position)) {
            throw failure("Expected %s at %s, but the picture is only %s", expected, position, actual.size());
        }
        Rgba found = actual.color(position.x(), position.y());
        if (!isClose(expected, found, tolerance)) {
            throw failureWithActualExpected(
                    found, expected, "Expected %s (%s) at %s, but found %s", expected, tolerance, position, found);
        }
        return this;
    }

    /** Asserts that the picture is the expected one, within a tolerance. */
    public RasterAssert isCloseTo(Raster expected, Tolerance tolerance) {
        isNotNull();
        Optional<String> mismatch = tolerance.mismatch(expected, actual);
        if (mismatch.isPresent()) {
            throw failure("Expected the pictures to match, but %s", mismatch.get());
        }
        return this;
    }

    /** Asserts that the picture is exactly {@code NAME.png} among the {@link Snapshots#standard} snapshots. */
    public RasterAssert matchesSnapshot(String name) {
        return matchesSnapshot(name, Snapshots.standard());
    }

    /** Asserts that the picture is {@code NAME.png} among the standard snapshots, within a tolerance. */
    public RasterAssert matchesSnapshot(String name, Tolerance tolerance) {
        return matchesSnapshot(name, Snapshots.standard().withTolerance(tolerance));
    }

    /** Asserts that the picture is {@code NAME.png} among these snapshots. */
    public RasterAssert matchesSnapshot(String name, Snapshots snapshots) {
        isNotNull();
        snapshots.verify(name, actual);
        return this;
    }

    static boolean isClose(Rgba expected, Rgba found, Tolerance tolerance) {
        return tolerance
                .mismatch(Raster.filled(1, 1, expected), Raster.filled(1, 1, found))
                .isEmpty();
    }
}
