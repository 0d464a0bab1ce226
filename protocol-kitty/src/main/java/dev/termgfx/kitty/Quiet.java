package dev.termgfx.kitty;

/** Which replies the terminal leaves out (key {@code q}). Immutable and thread-safe. */
public enum Quiet {
    /** None: a command that names an image is answered ({@code q=0}). */
    OFF(0),
    /** {@code OK} is left out, and errors are sent ({@code q=1}). */
    ERRORS_ONLY(1),
    /** All are left out ({@code q=2}). */
    SILENT(2);

    final int code;

    Quiet(int code) {
        this.code = code;
    }
}
