package dev.termgfx.display;

import dev.termgfx.detect.Protocol;
import dev.termgfx.emulator.Profile;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A terminal and the protocol to use on it; null leaves that to detection. */
record Setup(Profile profile, @Nullable Protocol protocol) {
    static final String ALL = "dev.termgfx.display.Setup#all";
    static final String GRAPHICS = "dev.termgfx.display.Setup#graphics";

    /** Every profile as detected, and with each other protocol that it draws. */
    static Stream<Setup> all() {
        return Stream.concat(graphics(), Stream.of(new Setup(Profile.PLAIN, null), reference(Protocol.CELLS)));
    }

    static Stream<Setup> graphics() {
        return Stream.concat(
                Profile.all().stream()
                        .filter(profile -> !profile.name().equals("plain"))
                        .map(profile -> new Setup(profile, null)),
                Stream.of(
                        reference(Protocol.PLACEHOLDERS),
                        reference(Protocol.SIXEL),
                        reference(Protocol.ITERM2),
                        new Setup(Profile.KITTY, Protocol.PLACEHOLDERS),
                        new Setup(Profile.KONSOLE, Protocol.KITTY),
                        new Setup(Profile.MLTERM, Protocol.ITERM2)));
    }

    static Setup reference(Protocol protocol) {
        return new Setup(Profile.REFERENCE, protocol);
    }

    Rig open() throws IOException {
        return new Rig(this, builder -> {});
    }

    @Override
    public String toString() {
        return profile.name() + " by " + (protocol == null ? "detection" : protocol);
    }
}
