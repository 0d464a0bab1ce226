package dev.termgfx.conformance.rules.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.conformance.Outcome;
import dev.termgfx.conformance.Report;
import dev.termgfx.conformance.Suite;
import dev.termgfx.conformance.Target;
import dev.termgfx.conformance.rules.Need;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.emulator.Emulator;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellSizeTest {
    @ParameterizedTest
    @CsvSource({"6, 13, 80, 24", "17, 36, 81, 25"})
    void noRuleDependsOnTheSizeOfTheCellsOrTheGrid(int width, int height, int columns, int rows) throws IOException {
        Target target = Target.builder(
                        "reference",
                        () -> Emulator.builder()
                                .cellSize(new PixelSize(width, height))
                                .grid(new GridSize(columns, rows))
                                .build())
                .screenshots(Emulator::screenshot)
                .clock(Emulator::advance)
                .build();

        // This emulator may read no files, and the storage rules are slow and do not look at cells.
        Suite.Builder suite = Suite.builder();
        Catalog.rules().stream()
                .filter(rule ->
                        !rule.needs().contains(Need.LOCAL_FILES) && !rule.id().startsWith("kitty.storage."))
                .forEach(rule -> suite.only(rule.id()));

        Report report = suite.build().run(target);

        assertThat(report.unexpected()).isEmpty();
        assertThat(report.count(Outcome.PASS)).isGreaterThan(550);
    }
}
