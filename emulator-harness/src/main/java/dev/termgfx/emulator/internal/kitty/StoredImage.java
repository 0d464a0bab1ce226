package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.core.PixelSize;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An image that the terminal holds, from the first chunk of its transfer on. */
final class StoredImage {
    private final long serial;
    private final long id;
    private final long number;
    private final Animation animation;

    /** Its placements by serial number, oldest first. {@link Placements} keeps it. */
    final NavigableMap<Long, Placement> placements = new TreeMap<>();

    long placementsMade;
    PixelSize size = new PixelSize(0, 0);
    boolean isLoaded;
    boolean isTransient;

    /** Its place in the queue for eviction. {@link ImageStore} keeps it. */
    long evictionOrder;

    StoredImage(long serial, long id, long number, Ledger ledger) {
        this.serial = serial;
        this.id = id;
        this.number = number;
        this.animation = new Animation(ledger);
    }

    /** Returns its rank by age. */
    long serial() {
        return serial;
    }

    /** Returns the id, or 0 for none. */
    long id() {
        return id;
    }

    /** Returns the number, or 0 for none. */
    long number() {
        return number;
    }

    Animation animation() {
        return animation;
    }

    boolean isPlaced() {
        return !placements.isEmpty();
    }
}
