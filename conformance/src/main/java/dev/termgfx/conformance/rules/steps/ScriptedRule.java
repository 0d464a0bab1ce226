package dev.termgfx.conformance.rules.steps;

import dev.termgfx.conformance.rules.Failure;
import dev.termgfx.conformance.rules.Level;
import dev.termgfx.conformance.rules.Need;
import dev.termgfx.conformance.rules.Protocol;
import dev.termgfx.conformance.rules.Rule;
import dev.termgfx.conformance.rules.Source;
import dev.termgfx.conformance.rules.TerminalUnderTest;
import java.util.Optional;
import java.util.Set;

/** A rule that performs a fixed list of steps. */
record ScriptedRule(String id, String sentence, Source source, Level level, Optional<Protocol> protocol, Step script)
        implements Rule {

    @Override
    public Set<Need> needs() {
        return script.needs();
    }

    @Override
    public Optional<Failure> check(TerminalUnderTest terminal) {
        try (LocalFiles files = new LocalFiles(terminal)) {
            script.perform(new Run(id, terminal, files));
            return Optional.empty();
        } catch (Run.Unmet unmet) {
            return Optional.of(unmet.failure);
        }
    }

    @Override
    public String toString() {
        return id;
    }
}
