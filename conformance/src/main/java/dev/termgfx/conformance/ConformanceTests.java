package dev.termgfx.conformance;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * The suite as JUnit dynamic tests, for the authors of terminals on the JVM. Only this class needs JUnit. Thread-safe.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() throws IOException {
 *     return ConformanceTests.of(Suite.builder().build(), target);
 * }
 * }</pre>
 */
public final class ConformanceTests {
    private ConformanceTests() {}

    /**
     * Starts the terminal and returns one test a rule. Skips and known failures are aborted with their reason; an
     * unexpected pass fails. Closing the stream, which JUnit does, closes the terminal.
     */
    public static Stream<DynamicTest> of(Suite suite, Target target) throws IOException {
        Examination examination = suite.begin(target);
        return suite.rules().stream()
                .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> {
                    // JUnit may be set to run tests in parallel, and there is one terminal.
                    synchronized (examination) {
                        verify(examination.examine(rule));
                    }
                }))
                .onClose(examination::close);
    }

    private static void verify(Result result) {
        if (result.isUnexpected()) {
            Assertions.fail(result.id() + ": " + TextReport.details(result, Integer.MAX_VALUE));
        }
        Assumptions.assumeTrue(result.outcome() == Outcome.PASS, result.excuse());
    }
}
