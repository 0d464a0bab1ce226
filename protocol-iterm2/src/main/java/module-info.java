/** iTerm2's inline images and reports: build, write, parse. */
module dev.termgfx.iterm2 {
    requires static org.jspecify;
    requires transitive dev.termgfx.core;

    exports dev.termgfx.iterm2;
}
