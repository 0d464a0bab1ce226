package dev.termgfx.emulator.internal.kitty;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The placements of one screen, and their lifetimes. */
final class Placements {
    /** The specification asks for at least 8, and a program that needs more would fail on kitty. */
    static final int MAX_ANCESTORS = 8;

    private record Name(StoredImage image, long id) {}

    private final ImageStore store;
    private final Set<Placement> all = new LinkedHashSet<>();
    private final Map<Name, Placement> named = new HashMap<>();
    private boolean mayHaveOrphans;

    Placements(ImageStore store) {
        this.store = store;
    }

    int count() {
        return all.size();
    }

    List<Placement> all() {
        return List.copyOf(all);
    }

    @Nullable
    Placement find(StoredImage image, long id) {
        return named.get(new Name(image, id));
    }

    Placement add(StoredImage image, long id, Layout layout) {
        var placement = new Placement(image, ++image.placementsMade, id, layout);
        all.add(placement);
        image.placements.put(placement.serial(), placement);
        if (id != 0) {
            named.put(new Name(image, id), placement);
        }
        return placement;
    }

    void setParent(Placement placement, @Nullable Placement parent) {
        placement.parent = parent;
        if (parent != null) {
            parent.hasHadChildren = true;
            // Its own children may now be too deep.
            mayHaveOrphans |= placement.hasHadChildren;
        }
    }

    /** Removes a placement. An image without an id goes with its last one, since nothing can refer to it. */
    void remove(Placement placement) {
        detach(placement);
        if (placement.image().id() == 0) {
            store.removeIfUnplaced(placement.image());
        }
    }

    /** Removes a placement, and leaves its image. */
    void detach(Placement placement) {
        if (!all.remove(placement)) {
            return;
        }
        StoredImage image = placement.image();
        image.placements.remove(placement.serial());
        named.remove(new Name(image, placement.id()));
        placement.removed = true;
        placement.parent = null;
        mayHaveOrphans |= placement.hasHadChildren;
        if (!image.isPlaced()) {
            store.touch(image);
        }
    }

    /** Removes each relative placement that has lost an ancestor, and its image if that has no other placement. */
    void removeOrphans() {
        if (!mayHaveOrphans) {
            return;
        }
        for (Placement orphan :
                all.stream().filter(placement -> root(placement) == null).toList()) {
            detach(orphan);
            store.removeIfUnplaced(orphan.image());
        }
        mayHaveOrphans = false;
    }

    /** Returns the placement at the top of the chain of parents, or null if the chain is broken or too long. */
    static @Nullable Placement root(Placement placement) {
        Placement top = placement;
        for (int ancestors = 0; top.parent != null && ancestors < MAX_ANCESTORS; ancestors++) {
            top = top.parent;
        }
        return top.removed || top.parent != null ? null : top;
    }
}
