/** What all terminal graphics protocols share: pixels, geometry, escape sequences and the terminal itself. */
module dev.termgfx.core {
    requires static org.jspecify;
    requires transitive io.netty.buffer;

    exports dev.termgfx.core;
    exports dev.termgfx.core.internal to
            dev.termgfx.imaging,
            dev.termgfx.kitty,
            dev.termgfx.sixel,
            dev.termgfx.iterm2,
            dev.termgfx.detect,
            dev.termgfx.display,
            dev.termgfx.emulator,
            dev.termgfx.conformance;
}
