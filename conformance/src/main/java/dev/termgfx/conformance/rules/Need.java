package dev.termgfx.conformance.rules;

/** Something that a rule observes or uses. Where it is not to be had, the rule is skipped. */
public enum Need {
    /** What the terminal sends back. */
    REPLIES,
    /** The position of the text cursor. */
    CURSOR,
    /** Screenshots. */
    PIXELS,
    /** A file system shared with the terminal. */
    LOCAL_FILES
}
