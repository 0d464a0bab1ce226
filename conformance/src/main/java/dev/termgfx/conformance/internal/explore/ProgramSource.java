package dev.termgfx.conformance.internal.explore;

import dev.termgfx.core.GridSize;
import dev.termgfx.emulator.ImageProtocol;
import dev.termgfx.emulator.jqwik.GeneratedProgram;
import dev.termgfx.emulator.jqwik.ProgramArbitraries;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** jqwik's generators, outside a test. */
public final class ProgramSource implements AutoCloseable {
    /** What jqwik would pass in a property with its default number of tries. */
    private static final int GENERATION_SIZE = 1000;

    private final boolean ownsSession = !JqwikSession.isActive();
    private final RandomGenerator<GeneratedProgram> generator;

    public ProgramSource(GridSize grid, Set<ImageProtocol> protocols) {
        if (ownsSession) {
            JqwikSession.start();
        }
        generator = ProgramArbitraries.builder()
                .grid(grid)
                .protocols(protocols)
                .build()
                .generator(GENERATION_SIZE);
    }

    public Shrinkable<GeneratedProgram> program(long seed) {
        // Random's first numbers are alike for neighbouring seeds.
        return generator.next(new Random(new SplittableRandom(seed).nextLong()));
    }

    @Override
    public void close() {
        if (ownsSession) {
            JqwikSession.finish();
        }
    }
}
