package dev.termgfx.testing;

import org.junit.jupiter.api.Assumptions;

/** The one rule for something that a test needs and this machine lacks. */
public final class Outside {
    private Outside() {}

    /** Unless the condition holds, skips the test with that reason, or fails it when {@code CI=true}. */
    public static void require(boolean present, String reason) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(reason + "; with CI=true that is a failure");
        }
        Assumptions.assumeTrue(present, reason);
    }
}
