package dev.termgfx.detect;

import org.jspecify.annotations.Nullable;

/** The outcome of asking a terminal: its capabilities, and the input that came meanwhile. Immutable and thread-safe. */
public final class Detection {
    private final Capabilities capabilities;
    private final byte[] otherInput;
    private final Recording recording;

    /** The start of a reply that the deadline cut; null when no reply is outstanding. */
    private final byte @Nullable [] unfinishedReply;

    Detection(Capabilities capabilities, byte[] otherInput, Recording recording, byte @Nullable [] unfinishedReply) {
        this.capabilities = capabilities;
        this.otherInput = otherInput;
        this.recording = recording;
        this.unfinishedReply = unfinishedReply;
    }

    /** Returns what the terminal can draw. */
    public Capabilities capabilities() {
        return capabilities;
    }

    /**
     * Returns the keys and other input that were read along with the replies, in order, for the program to handle before
     * it reads on. What could be put back into a {@link Tty}, for its next reader, is not here.
     */
    public byte[] otherInput() {
        return otherInput.clone();
    }

    /** Returns a new filter for the input that follows, which takes out the replies that missed the deadline. */
    public LateReplyFilter lateReplyFilter() {
        return new LateReplyFilter(unfinishedReply);
    }

    /** Returns the queries and replies, for a bug report or a test. */
    public Recording recording() {
        return recording;
    }

    Detection withOtherInput(byte[] input) {
        return new Detection(capabilities, input, recording, unfinishedReply);
    }
}
