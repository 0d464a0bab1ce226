package dev.termgfx.display;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.internal.ByteAccumulator;
import dev.termgfx.display.backend.Surface;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps an area of the screen in step with a list of wishes. Callers hold the {@link Output}'s monitor. */
final class Scene {
    final Output output;
    private final Area area;
    private final Surface surface;
    private final EncodingCache cache;
    private final Encoder encoder;
    private final List<Wish> wishes = new ArrayList<>();
    private List<CellRect> covers = List.of();
    private List<Drawing> onScreen = List.of();
    private ByteAccumulator unsent = new ByteAccumulator();
    private CompletableFuture<Void> settled = CompletableFuture.completedFuture(null);
    private @Nullable Room lastRoom;
    private Set<Request> lastLent = Set.of();
    private int openBatches;
    private int lastPartId;

    Scene(Output output, Area area, long cacheBytes, @Nullable Executor executor) {
        this.output = output;
        this.area = area;
        surface = output.backend.surface();
        cache = new EncodingCache(cacheBytes);
        encoder = new Encoder(output, cache, executor, this::jobDone);
    }

    void add(Wish wish) throws IOException {
        output.checkOpen();
        cellsOf(wish);
        wishes.add(wish);
        try {
            commit();
        } catch (IOException | RuntimeException e) {
            // The caller gets no placement with which to close it.
            wishes.remove(wish);
            throw e;
        }
    }

    void change(Wish wish, Consumer<Wish> change) throws IOException {
        change.accept(wish);
        wish.version++;
        wish.failed = false;
        commit();
    }

    boolean contains(Wish wish) {
        return wishes.contains(wish);
    }

    void remove(Wish wish) throws IOException {
        if (wishes.remove(wish)) {
            commit();
        }
    }

    /** The cells that a wish's picture touches, before any clipping. */
    CellRect cellsOf(Wish wish) throws IOException {
        return wish.cutter(area.room(), output.backend).cells();
    }

    void cover(List<CellRect> rectangles) throws IOException {
        covers = List.copyOf(rectangles);
        commit();
    }

    void batch(Display.Changes changes) throws IOException {
        openBatches++;
        try {
            changes.apply();
        } finally {
            openBatches--;
            commit();
        }
    }

    /** Draws everything again. A terminal drops its stored pictures with the screen, so those are sent again too. */
    void redraw() throws IOException {
        if (surface != Surface.PAINTED) {
            cache.dropAllBut(Set.of(), unsent);
        }
        wishes.forEach(Wish::forgetDrawings);
        onScreen = List.of();
        commit();
    }

    /** Stores a picture in the terminal for a toolkit to draw. It stays until it is the least recently used. */
    List<Slice> lend(Picture picture, Request request) throws IOException {
        List<Slice> slices = cache.get(request);
        if (slices == null) {
            slices = new Renderer(picture, request.view(), output.limits).encode(output.backend, request);
            cache.put(request, picture, slices);
        }
        for (Slice slice : slices) {
            slice.ensureUploaded(unsent);
        }
        lastLent = Set.of(request);
        commit();
        return slices;
    }

    CompletableFuture<Void> whenSettled() {
        return settled.copy();
    }

    /** Takes all pictures off the screen and out of the terminal. */
    void clear() throws IOException {
        wishes.clear();
        openBatches = 0;
        try {
            commit();
        } finally {
            settled.complete(null);
            abandon();
        }
    }

    /** Leaves what is on the screen there for good, and frees the rest. */
    void abandon() throws IOException {
        Set<Request> kept = new HashSet<>();
        wishes.forEach(wish -> kept.addAll(wish.drawnFrom));
        wishes.clear();
        cache.dropAllBut(kept, unsent);
        send();
    }

    void commit() throws IOException {
        if (openBatches > 0) {
            return;
        }
        Room room = area.room();
        if (!room.equals(lastRoom)) {
            startOver(room);
            lastRoom = room;
        }
        Pass pass = new Pass(room);
        List<Wish> farthestFirst = new ArrayList<>(wishes);
        farthestFirst.sort(Comparator.comparingInt(wish -> wish.zIndex));
        for (int i = farthestFirst.size() - 1; i >= 0; i--) {
            pass.plan(farthestFirst.get(i));
        }
        List<Drawing> before = onScreen;
        onScreen = farthestFirst.stream().flatMap(wish -> wish.drawn.stream()).toList();
        new Painter(surface, area, pass.bounds, unsent).repaint(before, onScreen, covers);
        cache.trim(pass.inUse, pass.wished, unsent);
        send();
        pass.finish();
    }

    /** After a resize the terminal may have moved or cut what was drawn, so none of it counts as still in place. */
    private void startOver(Room room) throws IOException {
        new Painter(surface, area, area.bounds(room), unsent).repaint(onScreen, List.of(), covers);
        wishes.forEach(Wish::forgetDrawings);
        onScreen = List.of();
    }

    private void send() throws IOException {
        ByteAccumulator change = unsent;
        unsent = new ByteAccumulator();
        output.update(change);
    }

    private void jobDone(Encoder.Job job, @Nullable Exception failure) {
        if (output.isClosed()) {
            return;
        }
        if (failure != null && job.wish().version == job.version()) {
            job.wish().failed = true;
            settled.completeExceptionally(failure);
        }
        try {
            commit();
        } catch (IOException | RuntimeException e) {
            settled.completeExceptionally(e);
        }
    }

    /** One look at all wishes, from the nearest to the farthest, so that each is cut around those that hide it. */
    private final class Pass {
        private final Room room;
        private final CellRect bounds;
        private final List<CellRect> hidden = new ArrayList<>(covers);
        private final Set<Request> inUse = new HashSet<>(lastLent);
        private final Set<Object> wished = new HashSet<>();
        private boolean waiting;
        private @Nullable Exception failure;

        Pass(Room room) {
            this.room = room;
            bounds = area.bounds(room);
        }

        void plan(Wish wish) {
            try {
                if (wish.hidden || wish.failed) {
                    wish.forgetDrawings();
                } else {
                    draw(wish, pieces(wish));
                }
            } catch (IOException | RuntimeException e) {
                wish.failed = true;
                wish.forgetDrawings();
                failure = Objects.requireNonNullElse(failure, e);
            }
            inUse.addAll(wish.drawnFrom);
            wished.add(wish.picture.identity());
            if (surface != Surface.LAYER) {
                wish.drawn.forEach(drawing -> hidden.add(Painter.hiddenBy(drawing, surface)));
            }
        }

        private List<Piece> pieces(Wish wish) {
            Cutter cutter = wish.cutter(room, output.backend);
            CellRect cells = cutter.cells().intersect(bounds);
            View stored = cutter.reusableView(cache.viewsOf(wish.picture));
            return Regions.subtract(wish.viewport == null ? cells : cells.intersect(wish.viewport), hidden).stream()
                    .map(visible -> cutter.cut(visible, stored, area.lastRow(room)))
                    .toList();
        }

        /** Until its pieces are encoded, a wish keeps what it has on the screen, as far as that may still be drawn. */
        private void draw(Wish wish, List<Piece> pieces) throws IOException {
            List<Request> requests = pieces.stream().map(Piece::request).toList();
            inUse.addAll(requests);
            if (!encoder.ensure(wish, requests)) {
                waiting = true;
                wish.drawn = wish.drawn.stream().filter(this::isAllowed).toList();
                return;
            }
            List<Drawing> drawings = new ArrayList<>();
            for (int i = 0; i < pieces.size(); i++) {
                List<Slice> slices = Objects.requireNonNull(cache.get(requests.get(i)));
                drawings.addAll(pieces.get(i).drawings(slices, wish.zIndex, wish.partId(i, () -> ++lastPartId)));
            }
            wish.drawn = drawings;
            wish.drawnFrom = requests;
        }

        private boolean isAllowed(Drawing drawing) {
            return drawing.screen().intersect(bounds).equals(drawing.screen())
                    && !Regions.overlapsAny(drawing.screen(), covers);
        }

        void finish() throws IOException {
            if (!waiting) {
                settled.complete(null);
            } else if (settled.isDone()) {
                settled = new CompletableFuture<>();
            }
            encoder.submit(inUse);
            if (failure instanceof IOException e) {
                throw e;
            }
            if (failure instanceof RuntimeException e) {
                throw e;
            }
        }
    }
}
