package dev.termgfx.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import dev.termgfx.testing.Programs;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A shell command on a real pty, with a script playing the terminal. */
final class Pty implements Closeable {
    private static final long TIME_LIMIT_SECONDS = 60;

    /** These are written in one piece, because a busy machine could put that pause between any two. */
    private static final Set<Habit> ENDED_BY_A_PAUSE = EnumSet.range(Habit.EACH_DOUBLED, Habit.FIRST_REPLY_LAST);

    final PtyProcess process;

    /** Opens when the first query arrives. */
    final CountDownLatch asked = new CountDownLatch(1);

    private final CompletableFuture<String> firstLine = new CompletableFuture<>();
    private final StringBuilder output = new StringBuilder();
    private final Thread player;

    Pty(Script script, Habit habit, Path folder, String... command) throws IOException {
        var environment = new HashMap<>(script.environment);
        environment.put("PATH", System.getenv("PATH"));
        process = new PtyProcessBuilder(command)
                .setEnvironment(environment)
                .setDirectory(folder.toString())
                .setInitialColumns(80)
                .setInitialRows(24)
                .start();
        player = new Thread(() -> play(script, habit));
        player.setDaemon(true);
        player.start();
    }

    /** Starts a pty on which nothing reads, for this process to open by its path. */
    static Pty idle(Script script, Habit habit) throws IOException {
        return new Pty(script, habit, Path.of("."), "sh", "-c", "tty; exec sleep 600");
    }

    private void play(Script script, Habit habit) {
        byte[] buffer = new byte[8192];
        int answered = 0;
        try (InputStream in = process.getInputStream()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                output.append(new String(buffer, 0, count, ISO_8859_1));
                if (output.indexOf("\n") >= 0) {
                    firstLine.complete(output.substring(0, output.indexOf("\n")).strip());
                }
                int sentinel = output.indexOf(Script.DA1, answered);
                if (sentinel >= 0) {
                    String queries = output.substring(answered);
                    answered = output.length();
                    asked.countDown();
                    List<String> pieces = habit.pieces(script.repliesTo(queries));
                    for (String piece : ENDED_BY_A_PAUSE.contains(habit) ? List.of(String.join("", pieces)) : pieces) {
                        type(piece);
                    }
                }
            }
        } catch (IOException hungUp) {
            firstLine.completeExceptionally(hungUp);
        }
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(ISO_8859_1));
        process.getOutputStream().flush();
    }

    String firstLine() {
        return firstLine.orTimeout(TIME_LIMIT_SECONDS, TimeUnit.SECONDS).join();
    }

    Tty open() throws IOException {
        return Tty.open(Path.of(firstLine()));
    }

    String stty(String... settings) {
        return new String(
                Programs.output(Stream.concat(Stream.of("stty", "-F", firstLine()), Stream.of(settings))
                        .toArray(String[]::new)),
                UTF_8);
    }

    /** Waits for the command to end, and returns all that reached the terminal. */
    String awaitOutput() throws InterruptedException {
        assertThat(process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS))
                .as("the command has ended")
                .isTrue();
        player.join(TimeUnit.SECONDS.toMillis(TIME_LIMIT_SECONDS));
        return output.toString();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
