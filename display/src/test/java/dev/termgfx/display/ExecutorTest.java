package dev.termgfx.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.Raster;
import dev.termgfx.detect.Protocol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ExecutorTest {
    private static final Setup SIXEL = Setup.reference(Protocol.SIXEL);

    private final List<Runnable> jobs = new ArrayList<>();

    private static Placement place(Rig rig, UnaryOperator<Raster> filter) throws IOException {
        return rig.display.place(
                rig.filled(1, 1, Rig.RED),
                CellPosition.ORIGIN,
                Layout.original().withFilter(filter));
    }

    @OnEverySetup
    void aPlacementStaysAsItWasUntilItsNewEncodingIsReady(Setup setup) throws IOException {
        try (Rig rig = new Rig(setup, builder -> builder.executor(jobs::add))) {
            Placement placement = place(rig, pixels -> pixels);
            assertThat(rig.map()).isEmpty();
            jobs.remove(0).run();

            placement.setPicture(rig.filled(1, 1, Rig.BLUE));
            CompletableFuture<Void> drawn = rig.display.whenDrawn();
            assertThat(rig.map()).isEqualTo("R");
            assertThat(drawn).isNotDone();

            jobs.remove(0).run();
            assertThat(rig.map()).isEqualTo("B");
            assertThat(drawn).isCompleted();
        }
    }

    @Test
    void aStaleResultNeverReplacesANewerOne() throws Exception {
        try (Rig rig = new Rig(SIXEL, builder -> builder.executor(jobs::add))) {
            CountDownLatch encoding = new CountDownLatch(1);
            Semaphore finish = new Semaphore(0);
            Placement placement = place(rig, pixels -> {
                if (pixels.color(0, 0).equals(Rig.RED)) {
                    encoding.countDown();
                    finish.acquireUninterruptibly();
                }
                return pixels;
            });
            Thread slow = new Thread(jobs.remove(0));
            slow.start();
            encoding.await();

            placement.setPicture(rig.filled(1, 1, Rig.BLUE));
            jobs.remove(0).run();
            finish.release();
            slow.join();

            assertThat(rig.map()).isEqualTo("B");
        }
    }

    @Test
    void aJobThatIsNoLongerWantedEncodesNothing() throws IOException {
        try (Rig rig = new Rig(SIXEL, builder -> builder.executor(jobs::add))) {
            AtomicInteger encoded = new AtomicInteger();
            Placement placement = place(rig, pixels -> {
                encoded.incrementAndGet();
                return pixels;
            });
            placement.setPicture(rig.filled(1, 1, Rig.GREEN));
            placement.setPicture(rig.filled(1, 1, Rig.BLUE));

            List.copyOf(jobs).forEach(Runnable::run);

            assertThat(encoded).hasValue(1);
            assertThat(rig.map()).isEqualTo("B");
        }
    }

    @Test
    void aJobThatEndsAfterTheDisplayWritesNothing() throws IOException {
        try (Rig rig = new Rig(SIXEL, builder -> builder.executor(jobs::add))) {
            place(rig, pixels -> pixels);
            rig.display.close();

            jobs.remove(0).run();

            assertThat(rig.takeOutput()).isEmpty();
        }
    }

    @Test
    void aFailureIsReportedAndNotTriedAgain() throws IOException {
        try (Rig rig = new Rig(SIXEL, builder -> builder.executor(jobs::add))) {
            place(rig, pixels -> {
                throw new IllegalStateException("no pixels today");
            });

            jobs.remove(0).run();

            assertThat(rig.display.whenDrawn()).isCompletedExceptionally();
            assertThat(jobs).isEmpty();
        }
    }

    @Test
    void anExecutorMayRunOnTheCallersThreadOrRefuse() throws IOException {
        try (Rig direct = new Rig(SIXEL, builder -> builder.executor(Runnable::run));
                Rig refusing = new Rig(
                        SIXEL,
                        builder -> builder.executor(job -> {
                            throw new RejectedExecutionException();
                        }))) {
            place(direct, pixels -> pixels);
            Placement refused = place(refusing, pixels -> pixels);

            assertThat(direct.map()).isEqualTo("R");
            assertThat(refusing.display.whenDrawn()).isCompletedExceptionally();
            refused.hide();
        }
    }
}
