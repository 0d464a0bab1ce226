package dev.termgfx.conformance.launch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for what other processes do in the file system, where no portable notification exists. */
final class Await {
    private static final long POLL_NANOS = Duration.ofMillis(2).toNanos();

    private Await() {}

    static void until(String what, Duration limit, Condition condition) throws IOException {
        if (!within(limit, condition)) {
            throw new LaunchException("waited " + limit.toSeconds() + " s in vain for " + what);
        }
    }

    static boolean within(Duration limit, Condition condition) throws IOException {
        long start = System.nanoTime();
        while (!condition.holds()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return true;
    }

    interface Condition {
        boolean holds() throws IOException;
    }
}
