package dev.termgfx.conformance.rules;

/** Thrown when a rule cannot be judged on this terminal. The rule is skipped, with the message as the reason. */
public final class UnobservableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnobservableException(String reason) {
        super(reason);
    }
}
