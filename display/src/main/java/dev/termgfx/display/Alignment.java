package dev.termgfx.display;

/** Where a picture lies in its box, and which part is kept of one that is cut to the box. Thread-safe. */
public enum Alignment {
    TOP_LEFT(0, 0),
    TOP(1, 0),
    TOP_RIGHT(2, 0),
    LEFT(0, 1),
    CENTER(1, 1),
    RIGHT(2, 1),
    BOTTOM_LEFT(0, 2),
    BOTTOM(1, 2),
    BOTTOM_RIGHT(2, 2);

    private final int halvesAcross;
    private final int halvesDown;

    Alignment(int halvesAcross, int halvesDown) {
        this.halvesAcross = halvesAcross;
        this.halvesDown = halvesDown;
    }

    /** How much of the spare width goes to the left. */
    int left(int spare) {
        return spare * halvesAcross / 2;
    }

    /** How much of the spare height goes on top. */
    int top(int spare) {
        return spare * halvesDown / 2;
    }
}
