package dev.termgfx.imaging.color;

/** A dither with the settings that all families share. Implementations must be immutable and thread-safe. */
public interface AdjustableDither extends Dither {
    /**
     * Returns this dither at another strength: 1 is full and the default, and 0 gives each pixel its nearest colour.
     *
     * @param strength from -10 to 10; a negative one turns a pattern round
     */
    AdjustableDither withStrength(double strength);

    /**
     * Returns this dither mixing in linear light, so that an area gives off as much light as in the source. That is
     * right when single pixels are too small to see; the default, mixing the stored levels, looks lighter.
     */
    AdjustableDither withLinearLight();
}
