package dev.termgfx.display;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fills a scene's cache, on the calling thread or on an executor. A job only ever adds to the cache; what is drawn is
 * decided afterwards from the latest wishes, so a stale result cannot replace a newer one.
 */
final class Encoder {
    private final Output output;
    private final EncodingCache cache;
    private final @Nullable Executor executor;
    private final BiConsumer<Job, @Nullable Exception> whenDone;
    private final List<Job> unsubmitted = new ArrayList<>();
    private final Set<Request> pending = new HashSet<>();
    private Set<Request> wanted = Set.of();

    /** The missing pieces of one wish, which all come from one view. */
    record Job(Wish wish, long version, Picture picture, List<Request> requests) {}

    Encoder(
            Output output,
            EncodingCache cache,
            @Nullable Executor executor,
            BiConsumer<Job, @Nullable Exception> whenDone) {
        this.output = output;
        this.cache = cache;
        this.executor = executor;
        this.whenDone = whenDone;
    }

    /** Returns whether all the requests are in the cache now. Frames are never put off: each would be stale in turn. */
    boolean ensure(Wish wish, List<Request> requests) throws IOException {
        List<Request> missing = requests.stream()
                .distinct()
                .filter(request -> cache.get(request) == null)
                .toList();
        if (missing.isEmpty()) {
            return true;
        }
        Job job = new Job(wish, wish.version, wish.picture, missing);
        if (executor == null || wish.picture.isFrame()) {
            store(job, encode(job));
            return true;
        }
        if (pending.addAll(missing)) {
            unsubmitted.add(job);
        }
        return false;
    }

    /** Starts the jobs that {@link #ensure} has put off. Earlier ones that are not wanted any more will do nothing. */
    void submit(Set<Request> stillWanted) {
        wanted = stillWanted;
        while (executor != null && !unsubmitted.isEmpty()) {
            Job job = unsubmitted.remove(0);
            try {
                executor.execute(() -> run(job));
            } catch (RejectedExecutionException e) {
                finish(job, e);
            }
        }
    }

    private void run(Job job) {
        synchronized (output) {
            if (output.isClosed() || job.requests().stream().noneMatch(wanted::contains)) {
                finish(job, null);
                return;
            }
        }
        try {
            List<List<Slice>> results = encode(job);
            synchronized (output) {
                store(job, results);
                finish(job, null);
            }
        } catch (IOException | RuntimeException e) {
            synchronized (output) {
                finish(job, e);
            }
        }
    }

    private void finish(Job job, @Nullable Exception failure) {
        job.requests().forEach(pending::remove);
        whenDone.accept(job, failure);
    }

    private List<List<Slice>> encode(Job job) throws IOException {
        Renderer renderer = new Renderer(job.picture(), job.requests().get(0).view(), output.limits);
        List<List<Slice>> results = new ArrayList<>();
        for (Request request : job.requests()) {
            results.add(renderer.encode(output.backend, request));
        }
        return results;
    }

    private void store(Job job, List<List<Slice>> results) {
        for (int i = 0; i < results.size(); i++) {
            cache.put(job.requests().get(i), job.picture(), results.get(i));
        }
    }
}
