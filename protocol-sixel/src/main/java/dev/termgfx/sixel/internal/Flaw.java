package dev.termgfx.sixel.internal;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Fault.Severity;

/** What can be wrong in the body of a sixel string. */
public enum Flaw {
    UNKNOWN_COLOR_SPACE(Severity.ERROR, "colour space is neither 1 (HLS) nor 2 (RGB), so the definition is ignored"),
    COLOR_OUT_OF_RANGE(Severity.ERROR, "colour coordinate is above 100 percent or 360 degrees, so it is clamped"),
    REGISTER_OUT_OF_RANGE(Severity.ERROR, "colour register is above 4095, so it wraps around"),
    REPEAT_WITHOUT_DATA(Severity.ERROR, "repeat is not followed by a data character, so it is ignored"),
    EIGHT_BIT_BYTE(Severity.ERROR, "data has a byte outside ASCII, which is ignored"),
    SHORT_DEFINITION(Severity.WARNING, "colour definition has fewer than five parameters; the rest count as 0"),
    EXTRA_PARAMETERS(Severity.WARNING, "command has too many parameters; the extra ones are ignored"),
    ZERO_REPEAT(Severity.WARNING, "repeat count is 0 or missing, which counts as 1"),
    MEANINGLESS_BYTE(Severity.WARNING, "data has a character with no meaning there, which is ignored"),
    RARE_REGISTER(Severity.WARNING, "colour register is above 1023, which few terminals have"),
    UNDEFINED_REGISTER(Severity.WARNING, "paints with a register that the picture has not defined"),
    UNSELECTED_REGISTER(
            Severity.WARNING, "paints with a register that was defined but not selected, which xterm and foot need"),
    REDEFINED_REGISTER(
            Severity.WARNING, "register is defined after use; some terminals recolour its pixels and others do not"),
    LATE_ATTRIBUTES(Severity.WARNING, "raster attributes come after pixel data, where many terminals ignore them"),
    TALL_PIXELS(Severity.WARNING, "pixels are not square, which many terminals ignore; \"1;1 makes them square"),
    OUTSIDE_DECLARED_SIZE(Severity.WARNING, "paints outside the declared size, where some terminals clip");

    private final Severity severity;
    private final String text;

    Flaw(Severity severity, String text) {
        this.severity = severity;
        this.text = text;
    }

    Fault at(long offset) {
        return new Fault(offset, severity, "sixel " + text);
    }
}
