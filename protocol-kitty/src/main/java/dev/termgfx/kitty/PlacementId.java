package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Key;

/**
 * Tells the placements of one image apart (key {@code p}). Immutable and thread-safe.
 *
 * @param value 1 to 4294967295
 */
public record PlacementId(long value) {
    /** Refuses a value that is not a positive, unsigned 32-bit number. */
    public PlacementId {
        Checks.range("placement id", value, 1, Key.MAX_UNSIGNED);
    }

    /** Returns the id with that value. */
    public static PlacementId of(long value) {
        return new PlacementId(value);
    }

    @Override
    public String toString() {
        return "placement " + value;
    }
}
