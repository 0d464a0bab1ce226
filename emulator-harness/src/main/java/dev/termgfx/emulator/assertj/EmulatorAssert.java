package dev.termgfx.emulator.assertj;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.Fault;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.ShownImage;
import dev.termgfx.emulator.snapshot.Snapshots;
import dev.termgfx.emulator.snapshot.Tolerance;
import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;

/** Assertions on what an emulator shows. Cells count from 0. Not thread-safe. */
public class EmulatorAssert extends AbstractAssert<EmulatorAssert, Emulator> {
    /** Starts assertions on an emulator. The class is open, and this public, for AssertJ's soft assertions. */
    public EmulatorAssert(Emulator emulator) {
        super(emulator, EmulatorAssert.class);
    }

    /**
     * Asserts that no fault is an error. It first ends the stream ({@link Emulator#finish}), so a sequence or a transfer
     * that was left unfinished counts too.
     */
    public EmulatorAssert hasNoProtocolErrors() {
        return hasNone("protocol errors", Fault::isError);
    }

    /** Like {@link #hasNoProtocolErrors}, and no warnings either. */
    public EmulatorAssert hasNoFaults() {
        return hasNone("errors or warnings", fault -> true);
    }

    private EmulatorAssert hasNone(String what, Predicate<Fault> counts) {
        emulator().finish();
        List<Fault> found = actual.faults().stream().filter(counts).toList();
        if (!found.isEmpty()) {
            throw failure("Expected no %s, but found %d:%s", what, found.size(), Findings.faults(found, actual));
        }
        return this;
    }

    /** Asserts the cell that the cursor is on. */
    public EmulatorAssert hasCursorAt(CellPosition expected) {
        return hasEqual("the cursor at", expected, emulator().cursor());
    }

    /** Asserts the whole text of the screen, as {@link Emulator#text()} gives it. A final line feed does not count. */
    public EmulatorAssert hasText(String expected) {
        String found = emulator().text();
        if (!found.equals(expected.stripTrailing())) {
            throw failureWithActualExpected(
                    found, expected, "Expected the text:%s%s", Findings.numbered(expected), Findings.screen(actual));
        }
        return this;
    }

    /** Asserts that the text is somewhere on the screen. */
    public EmulatorAssert containsText(String expected) {
        if (!emulator().text().contains(expected)) {
            throw failure("Expected %s somewhere.%s", Findings.quoted(expected), Findings.screen(actual));
        }
        return this;
    }

    /** Asserts the text of one row, without the spaces at its end. */
    public EmulatorAssert hasLine(int row, String expected) {
        return hasEqual(
                "row " + row + " to be",
                Findings.quoted(expected),
                Findings.quoted(emulator().line(row)));
    }

    /** Asserts that the text starts in this cell. */
    public EmulatorAssert hasTextAt(CellPosition position, String expected) {
        var rest = new StringBuilder(emulator().cell(position).text());
        for (int column = position.column() + 1; column < actual.grid().columns(); column++) {
            rest.append(actual.cell(new CellPosition(column, position.row())).text());
        }
        String found = rest.substring(0, Math.min(rest.length(), expected.length()));
        return hasEqual("the text at " + position + " to be", Findings.quoted(expected), Findings.quoted(found));
    }

    private EmulatorAssert hasEqual(String what, Object expected, Object found) {
        if (!expected.equals(found)) {
            throw failureWithActualExpected(
                    found, expected, "Expected %s %s, but found %s.%s", what, expected, found, Findings.screen(actual));
        }
        return this;
    }

    /** Asserts that this cell lies within the rectangle of some image, in any protocol. */
    public EmulatorAssert hasImageAt(CellPosition position) {
        return hasImages("an image at " + position, images -> anyAt(images, position));
    }

    /** Asserts that this cell lies within the rectangle of no image. */
    public EmulatorAssert hasNoImageAt(CellPosition position) {
        return hasImages("no image at " + position, images -> !anyAt(images, position));
    }

    /** Asserts that some image takes exactly these cells. */
    public EmulatorAssert hasImageCovering(CellRect cells) {
        return hasImages(
                "an image of " + cells,
                images -> images.stream().map(ShownImage::cells).anyMatch(cells::equals));
    }

    /** Asserts how many images are on the screen. */
    public EmulatorAssert hasImageCount(int expected) {
        return hasImages("the number of images to be " + expected, images -> images.size() == expected);
    }

    /** Asserts that no image is on the screen. */
    public EmulatorAssert hasNoImages() {
        return hasImages("no images", List::isEmpty);
    }

    private static boolean anyAt(List<ShownImage> images, CellPosition position) {
        return images.stream().anyMatch(image -> image.cells().contains(position));
    }

    private EmulatorAssert hasImages(String expectation, Predicate<List<ShownImage>> holds) {
        List<ShownImage> images = emulator().images();
        if (!holds.test(images)) {
            throw failure("Expected %s, but %s", expectation, Findings.images(images, actual));
        }
        return this;
    }

    /** Asserts the colour that the screenshot has at the centre of a cell. */
    public EmulatorAssert hasColorAt(CellPosition position, Rgba expected) {
        return hasColorAt(position, expected, Tolerance.EXACT);
    }

    /** Asserts the colour that the screenshot has at the centre of a cell, within a tolerance. */
    public EmulatorAssert hasColorAt(CellPosition position, Rgba expected, Tolerance tolerance) {
        if (!CellRect.of(CellPosition.ORIGIN, emulator().grid()).contains(position)) {
            throw failure("Expected %s at %s, but the screen is only %s", expected, position, actual.grid());
        }
        PixelRect area = CellRect.of(position, new GridSize(1, 1)).toPixels(actual.cellSize());
        Rgba found = actual.screenshot().color(area.x() + area.width() / 2, area.y() + area.height() / 2);
        if (!RasterAssert.isClose(expected, found, tolerance)) {
            String message = "Expected %s (%s) at the centre of %s, but found %s; %s";
            String images = Findings.images(actual.images(), actual);
            throw failureWithActualExpected(found, expected, message, expected, tolerance, position, found, images);
        }
        return this;
    }

    /** Asserts that the screen is exactly {@code NAME.PROFILE.png} among the {@link Snapshots#standard} snapshots. */
    public EmulatorAssert matchesSnapshot(String name) {
        return matchesSnapshot(name, Snapshots.standard());
    }

    /** Asserts that the screen is {@code NAME.PROFILE.png} among the standard snapshots, within a tolerance. */
    public EmulatorAssert matchesSnapshot(String name, Tolerance tolerance) {
        return matchesSnapshot(name, Snapshots.standard().withTolerance(tolerance));
    }

    /** Asserts that the screen is {@code NAME.PROFILE.png} among these snapshots. */
    public EmulatorAssert matchesSnapshot(String name, Snapshots snapshots) {
        snapshots.verify(name, emulator());
        return this;
    }

    /** Goes on with assertions on the screenshot. */
    public RasterAssert screenshot() {
        return new RasterAssert(emulator().screenshot());
    }

    private Emulator emulator() {
        isNotNull();
        return actual;
    }
}
