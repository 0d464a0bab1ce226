package dev.termgfx.emulator.junit;

import dev.termgfx.emulator.Emulator;

/**
 * Options that an annotation cannot hold, such as a derived profile or a slow reply channel. An implementation needs a
 * constructor without parameters. Each instance is used once, so it need not be thread-safe.
 */
public interface EmulatorSetup {
    /** Changes the builder, which has the annotation's profile and size already. */
    void configure(Emulator.Builder builder);
}
