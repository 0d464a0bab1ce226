package dev.termgfx.cli;

/** The exit statuses. */
final class Status {
    static final int OK = 0;

    /** Findings, or bad input. */
    static final int FAILED = 1;

    static final int WRONG_USAGE = 2;

    private Status() {}
}
