package dev.termgfx.kitty;

import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** Converts between the public value types and keys. */
final class Values {
    private static final int GAPLESS = -1;

    private Values() {}

    /** Names the image. An id and a number together are left for the check at {@code build()} to refuse. */
    static ControlData withImage(ControlData keys, ImageRef image) {
        return keys.with(image instanceof ImageId ? Key.ID : Key.NUMBER, image.value());
    }

    static Optional<ImageRef> image(ControlData keys) {
        return keys.has(Key.ID) || keys.has(Key.NUMBER) ? Optional.of(requiredImage(keys)) : Optional.empty();
    }

    static ImageRef requiredImage(ControlData keys) {
        return keys.has(Key.ID) ? ImageId.of(keys.get(Key.ID)) : ImageNumber.of(keys.get(Key.NUMBER));
    }

    static Optional<PlacementId> placement(ControlData keys, Key key) {
        return keys.has(key) ? Optional.of(PlacementId.of(keys.get(key))) : Optional.empty();
    }

    static Optional<FrameNumber> frame(ControlData keys, Key key) {
        return keys.has(key) ? Optional.of(FrameNumber.of(keys.get(key))) : Optional.empty();
    }

    static OptionalInt optional(ControlData keys, Key key) {
        return keys.has(key) ? OptionalInt.of(keys.getInt(key)) : OptionalInt.empty();
    }

    static PixelPosition position(ControlData keys, Key x, Key y) {
        return new PixelPosition(keys.getInt(x), keys.getInt(y));
    }

    static ControlData withPosition(ControlData keys, String field, PixelPosition position, Key x, Key y) {
        return keys.with(x, Checks.notNegative(field.concat(" x"), position.x()))
                .with(y, Checks.notNegative(field.concat(" y"), position.y()));
    }

    static ControlData withSourceSize(ControlData keys, PixelSize size) {
        return keys.with(Key.SOURCE_WIDTH, Checks.positive("source width", size.width()))
                .with(Key.SOURCE_HEIGHT, Checks.positive("source height", size.height()));
    }

    static ControlData withGap(ControlData keys, Duration gap) {
        if (gap.isZero()) {
            return keys.with(Key.GAP, GAPLESS);
        }
        if (gap.compareTo(Duration.ofMillis(1)) < 0 || gap.compareTo(Duration.ofMillis(Integer.MAX_VALUE)) > 0) {
            throw new IllegalArgumentException(
                    "gap must be zero, or from 1 to " + Integer.MAX_VALUE + " ms, but is " + gap);
        }
        return keys.with(Key.GAP, gap.toMillis());
    }

    static Optional<Duration> gap(ControlData keys) {
        return keys.has(Key.GAP) ? Optional.of(Duration.ofMillis(Math.max(0, keys.get(Key.GAP)))) : Optional.empty();
    }

    static ControlData withComposition(ControlData keys, Key key, Composition composition) {
        return keys.with(key, Objects.requireNonNull(composition, "composition") == Composition.OVERWRITE ? 1 : 0);
    }

    static Composition composition(ControlData keys, Key key) {
        return keys.has(key) ? Composition.OVERWRITE : Composition.BLEND;
    }

    static ControlData withTransientHint(ControlData keys) {
        return keys.with(Key.HINTS, keys.get(Key.HINTS) | 1);
    }
}
