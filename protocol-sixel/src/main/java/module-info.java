/** Sixel and its control sequences: encode, decode, build and parse. */
module dev.termgfx.sixel {
    requires static org.jspecify;
    requires transitive dev.termgfx.core;
    requires transitive dev.termgfx.imaging;

    exports dev.termgfx.sixel;
    exports dev.termgfx.sixel.internal to
            dev.termgfx.emulator;
}
