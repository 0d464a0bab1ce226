package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.kitty.internal.Action;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Controls how an image's frames are played ({@code a=a}). Immutable and thread-safe. */
public final class Animate extends Command implements KittyCommand {
    private static final int FOREVER = 1;

    Animate(ControlData keys) {
        super(keys);
    }

    /** Returns the image that is controlled. */
    public ImageRef image() {
        return Values.requiredImage(keys);
    }

    /** Returns the state that the animation is put in. */
    public Optional<AnimationState> state() {
        return Stream.of(AnimationState.values())
                .filter(state -> state.code == keys.get(Key.STATE))
                .findFirst();
    }

    /** Returns how often the animation is played, or nothing if that is for ever or stays as it is. */
    public OptionalInt loops() {
        long loops = Math.min(keys.get(Key.LOOPS) - 1, Integer.MAX_VALUE);
        return loops > 0 ? OptionalInt.of((int) loops) : OptionalInt.empty();
    }

    /** Returns whether the animation is told to loop without end. */
    public boolean loopsForever() {
        return keys.get(Key.LOOPS) == FOREVER;
    }

    /** Returns the frame that is shown now. */
    public Optional<FrameNumber> currentFrame() {
        return Values.frame(keys, Key.CURRENT_FRAME);
    }

    /** Returns the frame that gets a new {@link #gap()}. */
    public Optional<FrameNumber> gapFrame() {
        return Values.frame(keys, Key.FRAME);
    }

    /** Returns how long the {@link #gapFrame()} is shown, which is zero for a gapless one. */
    public Optional<Duration> gap() {
        return Values.gap(keys);
    }

    /** Builds the command; it starts at {@link Kitty#animate}. What is not set stays as it is. Not thread-safe. */
    public static final class Builder extends CommandBuilder<Builder> {
        Builder(ImageRef image) {
            super(Values.withImage(ControlData.of(Action.ANIMATE), image));
        }

        /** Starts or stops the animation (key {@code s}). */
        public Builder state(AnimationState state) {
            return set(Key.STATE, state.code);
        }

        /** Plays the animation that many times (key {@code v}, which is one more). */
        public Builder loops(int times) {
            return set(Key.LOOPS, Checks.positive("loops", times) + 1L);
        }

        /** Plays the animation without end, as a new one does ({@code v=1}). */
        public Builder loopForever() {
            return set(Key.LOOPS, FOREVER);
        }

        /** Shows that frame now (key {@code c}). */
        public Builder currentFrame(FrameNumber frame) {
            return set(Key.CURRENT_FRAME, frame.value());
        }

        /**
         * Sets how long a frame is shown, in whole milliseconds (keys {@code r} and {@code z}). Zero makes it gapless,
         * which the root frame is until it is given a gap in this way.
         */
        public Builder gap(FrameNumber frame, Duration gap) {
            return set(Values.withGap(keys, gap).with(Key.FRAME, frame.value()));
        }

        @Override
        public Animate build() {
            return new Animate(keys);
        }
    }
}
