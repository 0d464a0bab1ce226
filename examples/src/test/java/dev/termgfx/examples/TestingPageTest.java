package dev.termgfx.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TestingPageTest {
    @Test
    void thePageShowsTheTestThatTheBuildRuns() throws IOException {
        String test = Files.readString(Path.of("src/test/java/dev/termgfx/examples/ChartTest.java"));
        Path page = Path.of(System.getProperty("termgfx.root"), "docs", "testing.md");

        assertThat(Files.readString(page)).contains(test.substring(test.indexOf("import ")));
    }
}
