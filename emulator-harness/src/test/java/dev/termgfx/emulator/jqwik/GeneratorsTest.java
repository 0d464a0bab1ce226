package dev.termgfx.emulator.jqwik;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.Parsed;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.iterm2.Iterm2Command;
import dev.termgfx.iterm2.Iterm2Parser;
import dev.termgfx.kitty.KittyCommand;
import dev.termgfx.kitty.KittyParser;
import dev.termgfx.sixel.SixelCommand;
import dev.termgfx.sixel.SixelParser;
import dev.termgfx.testing.Splits;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class GeneratorsTest {
    @Provide
    Arbitrary<KittyCommand> kitty() {
        return CommandArbitraries.kitty();
    }

    @Provide
    Arbitrary<SixelCommand> sixel() {
        return CommandArbitraries.sixel();
    }

    @Provide
    Arbitrary<Iterm2Command> iterm2() {
        return CommandArbitraries.iterm2();
    }

    @Provide
    Arbitrary<GeneratedProgram> programs() {
        return ProgramArbitraries.builder().grid(new GridSize(20, 10)).build();
    }

    @Property(seed = "1", tries = 400)
    void kittyCommandsAreValidAndOfEveryAction(@ForAll("kitty") KittyCommand command) {
        assertThat(KittyParser.parse(command.toBytes())).isEqualTo(new Parsed<>(List.of(command), List.of()));
        Statistics.label("made").collect(command.getClass()).coverage(coverage -> {
            for (Class<?> action : KittyCommand.class.getPermittedSubclasses()) {
                coverage.check(action).count(count -> count > 0);
            }
        });
    }

    @Property(seed = "2", tries = 150)
    void sixelCommandsAreValid(@ForAll("sixel") SixelCommand command) {
        assertThat(SixelParser.parse(command.toBytes())).isEqualTo(new Parsed<>(List.of(command), List.of()));
    }

    @Property(seed = "3", tries = 150)
    void iterm2CommandsAreValid(@ForAll("iterm2") Iterm2Command command) {
        assertThat(Iterm2Parser.parse(command.toBytes())).isEqualTo(new Parsed<>(List.of(command), List.of()));
    }

    @Property(seed = "4", tries = 40)
    void aProgramLeavesTheSameScreenHoweverItIsSplit(@ForAll("programs") GeneratedProgram program, @ForAll long seed) {
        Emulator whole = Emulator.builder().grid(new GridSize(20, 10)).build();
        Emulator split = Emulator.builder().grid(new GridSize(20, 10)).build();
        whole.write(program);
        Splits.random(program.toBytes(), seed).forEach(split::write);

        assertThat(split.screenshot()).isEqualTo(whole.screenshot());
        assertThat(split.takeReplies()).isEqualTo(whole.takeReplies());
        assertThat(split.faults()).isEqualTo(whole.faults());
        Statistics.label("made")
                .collect(whole.images().isEmpty())
                .coverage(coverage -> coverage.check(false).percentage(share -> share > 50));
    }
}
