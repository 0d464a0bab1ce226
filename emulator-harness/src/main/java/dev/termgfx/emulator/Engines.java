package dev.termgfx.emulator;

import dev.termgfx.emulator.internal.Engine;
import dev.termgfx.emulator.internal.Host;
import java.util.List;
import java.util.stream.Stream;

/** The engines of a profile. In the place of a protocol that it lacks stands one that ignores everything. */
final class Engines {
    private static final Engine NONE = new Engine() {};

    final Engine kitty;
    final Engine sixel;
    final Engine iterm2;
    final List<Engine> all;

    Engines(Profile profile, Host host) {
        kitty = NONE;
        sixel = NONE;
        iterm2 = NONE;
        all = Stream.of(kitty, sixel, iterm2).filter(engine -> engine != NONE).toList();
    }
}
