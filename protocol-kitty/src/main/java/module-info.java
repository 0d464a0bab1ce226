/** Commands, replies and Unicode placeholders of the kitty graphics protocol: build, write, parse. */
module dev.termgfx.kitty {
    requires static org.jspecify;
    requires transitive dev.termgfx.core;

    exports dev.termgfx.kitty;
    exports dev.termgfx.kitty.internal to
            dev.termgfx.emulator;
}
