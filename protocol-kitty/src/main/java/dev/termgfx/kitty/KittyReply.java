package dev.termgfx.kitty;

import dev.termgfx.core.Sequence;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Key;
import java.util.Optional;

/** What a terminal answers to a command that names an image. Replies are values. Immutable and thread-safe. */
public sealed interface KittyReply extends Sequence {
    /** Starts a reply, as a terminal would send it. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the id of the image. For an image that was sent with a number, it is the id that the terminal picked. */
    Optional<ImageId> id();

    /** Returns the number that the command gave. */
    Optional<ImageNumber> number();

    /** Returns the placement id that the command gave. */
    Optional<PlacementId> placementId();

    /** Returns the frame that was added or edited. */
    Optional<FrameNumber> frame();

    /** Returns whether this is an {@link Ok}. */
    boolean isOk();

    /** The command succeeded. Immutable and thread-safe. */
    final class Ok extends Reply implements KittyReply {
        Ok(ControlData keys) {
            super(keys, OK);
        }
    }

    /** The command failed. Immutable and thread-safe. */
    final class Failure extends Reply implements KittyReply {
        private final ErrorCode code;
        private final String message;

        Failure(ControlData keys, ErrorCode code, String message) {
            super(keys, message.isEmpty() ? code.name() : code.name() + ":" + message);
            checkPrintable("message", message);
            this.code = code;
            this.message = message;
        }

        /** Returns the kind of failure. */
        public ErrorCode code() {
            return code;
        }

        /** Returns the terminal's own words, which are printable ASCII and may be empty. */
        public String message() {
            return message;
        }
    }

    /** Builds a reply. Not thread-safe. */
    final class Builder {
        private ControlData keys = ControlData.EMPTY;

        private Builder() {}

        /** Sets the image id (key {@code i}). */
        public Builder id(ImageId id) {
            return set(Key.ID, id.value());
        }

        /** Sets the image number (key {@code I}). */
        public Builder number(ImageNumber number) {
            return set(Key.NUMBER, number.value());
        }

        /** Sets the placement id (key {@code p}). */
        public Builder placementId(PlacementId id) {
            return set(Key.PLACEMENT, id.value());
        }

        /** Sets the frame (key {@code r}). */
        public Builder frame(FrameNumber frame) {
            return set(Key.FRAME, frame.value());
        }

        private Builder set(Key key, long value) {
            keys = keys.with(key, value);
            return this;
        }

        /** Returns the reply {@code OK}. */
        public Ok ok() {
            return new Ok(keys);
        }

        /** Returns an error reply. The message must be printable ASCII, and may be empty. */
        public Failure failure(ErrorCode code, String message) {
            return new Failure(keys, code, message);
        }
    }
}
