package dev.termgfx.emulator.internal.kitty;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks a placement of an image where the specification lets the terminal take any. */
final class AnyPlacement {
    /** With more placements than this, kitty's table has grown, and its order is not imitated. */
    private static final int BUCKETS = 8;

    private AnyPlacement() {}

    static @Nullable Placement of(StoredImage image, Predicate<Placement> suits, Dialect dialect) {
        Collection<Placement> placements = image.placements.values();
        boolean hashed = dialect.has(Quirk.PICKS_BY_HASH) && placements.size() < BUCKETS;
        for (Placement placement : hashed ? inHashOrder(placements) : placements) {
            if (suits.test(placement)) {
                return placement;
            }
        }
        return null;
    }

    private static Collection<Placement> inHashOrder(Collection<Placement> placements) {
        NavigableMap<Integer, Placement> table = new TreeMap<>();
        for (Placement placement : placements) {
            Placement displaced = table.get(home(placement));
            boolean yields = displaced != null && home(displaced) != home(placement);
            if (displaced != null && yields) {
                table.put(home(placement), placement);
                table.put(freeBucket(table, home(displaced)), displaced);
            } else {
                table.put(freeBucket(table, home(placement)), placement);
            }
        }
        return table.values();
    }

    private static int freeBucket(Map<Integer, Placement> table, int home) {
        int bucket = home;
        for (int step = 1; table.containsKey(bucket); step++) {
            bucket = (bucket + step) % BUCKETS;
        }
        return bucket;
    }

    // The mixing step of the fast-hash function.
    private static int home(Placement placement) {
        long mixed = (placement.serial() ^ placement.serial() >>> 23) * 0x2127_599B_F432_5C37L;
        return (int) (mixed ^ mixed >>> 47) & (BUCKETS - 1);
    }
}
