package dev.termgfx.display;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Encodings within a byte budget. What is dropped here is also freed in the terminal. Not thread-safe. */
final class EncodingCache {
    /** Counts the objects around an encoding, so that tiny ones cannot pile up without end. */
    private static final int ENTRY_OVERHEAD_BYTES = 1024;

    private record Entry(List<Slice> slices, long bytes) {}

    private final long budget;
    private final Map<Request, Entry> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Object, List<View>> viewsByPicture = new HashMap<>();
    private final Set<Request> fleeting = new HashSet<>();
    private long bytes;

    EncodingCache(long budget) {
        this.budget = budget;
    }

    @Nullable
    List<Slice> get(Request request) {
        Entry entry = leastRecentFirst.get(request);
        return entry == null ? null : entry.slices();
    }

    /** The views of a picture that are encoded, oldest first. */
    List<View> viewsOf(Picture picture) {
        return viewsByPicture.getOrDefault(picture.identity(), List.of());
    }

    void put(Request request, Picture picture, List<Slice> slices) {
        long size = ENTRY_OVERHEAD_BYTES
                + slices.stream()
                        .mapToLong(slice -> slice.encoding.sizeInBytes())
                        .sum();
        if (leastRecentFirst.putIfAbsent(request, new Entry(slices, size)) == null) {
            bytes += size;
            viewsByPicture
                    .computeIfAbsent(picture.identity(), key -> new ArrayList<>())
                    .add(request.view());
            if (picture.isFleeting()) {
                fleeting.add(request);
            }
        }
    }

    /**
     * Drops what cannot be shown again, then the least recently used until the budget holds.
     *
     * @param wished the identities of all placements' pictures, hidden or not
     */
    void trim(Set<Request> inUse, Set<Object> wished, OutputStream out) throws IOException {
        Set<Request> spent = new HashSet<>(fleeting);
        spent.removeIf(request ->
                inUse.contains(request) || wished.contains(request.view().identity()));
        if (!spent.isEmpty()) {
            drop(spent::contains, 0, out);
        }
        drop(request -> !inUse.contains(request), budget, out);
    }

    void dropAllBut(Set<Request> kept, OutputStream out) throws IOException {
        drop(request -> !kept.contains(request), 0, out);
    }

    private void drop(Predicate<Request> droppable, long downToBytes, OutputStream out) throws IOException {
        Iterator<Map.Entry<Request, Entry>> entries =
                leastRecentFirst.entrySet().iterator();
        while (bytes > downToBytes && entries.hasNext()) {
            Map.Entry<Request, Entry> entry = entries.next();
            if (droppable.test(entry.getKey())) {
                entries.remove();
                forget(entry.getKey(), entry.getValue(), out);
            }
        }
    }

    private void forget(Request request, Entry entry, OutputStream out) throws IOException {
        bytes -= entry.bytes();
        fleeting.remove(request);
        viewsByPicture.computeIfPresent(request.view().identity(), (identity, views) -> {
            views.remove(request.view());
            return views.isEmpty() ? null : views;
        });
        for (Slice slice : entry.slices()) {
            slice.free(out);
        }
    }
}
