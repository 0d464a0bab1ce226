module newcomer {
    requires dev.termgfx.display;
    requires dev.termgfx.kitty;
}
