package dev.termgfx.kitty;

/** Whether the terminal plays an animation (key {@code s}). Immutable and thread-safe. */
public enum AnimationState {
    /** It stays on the current frame, and its count of loops starts anew ({@code s=1}). */
    STOPPED(1),
    /** It plays, and at the last frame waits for more ({@code s=2}). */
    LOADING(2),
    /** It plays, and loops ({@code s=3}). */
    RUNNING(3);

    final int code;

    AnimationState(int code) {
        this.code = code;
    }
}
