package dev.termgfx.emulator.junit;

import dev.termgfx.emulator.Profile;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;

/** Serves the parameters that have {@link Emulate}. */
final class EmulateExtension extends Injector {
    @Override
    Optional<Options> optionsOf(Parameter parameter) {
        return Optional.ofNullable(parameter.getAnnotation(Emulate.class))
                .map(wish -> new Options(Profile.named(wish.value()), wish.grid(), wish.cell(), List.of(wish.setup())));
    }
}
