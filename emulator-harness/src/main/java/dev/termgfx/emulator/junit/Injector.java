package dev.termgfx.emulator.junit;

import dev.termgfx.emulator.Emulator;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Makes the emulators of one test, and saves them if it fails. */
abstract class Injector implements ParameterResolver, AfterEachCallback {
    /** Two parameters of one method get two emulators, even if they ask for the same. */
    private record Key(Options options, long occurrence) {}

    /** The emulators of one test, in the order in which they were made. */
    private static final class Made {
        final Map<Key, Emulator> emulators = new LinkedHashMap<>();
    }

    /** Returns what the parameter asks for, or nothing if it is not this injector's. */
    abstract Optional<Options> optionsOf(Parameter parameter);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return optionsOf(parameter.getParameter()).isPresent();
    }

    @Override
    public Emulator resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "an emulator belongs to one test: ask for it in the test method, @BeforeEach or @AfterEach");
        }
        Optional<Options> options = optionsOf(parameter.getParameter());
        long occurrence = Arrays.stream(parameter.getDeclaringExecutable().getParameters(), 0, parameter.getIndex())
                .filter(earlier -> optionsOf(earlier).equals(options))
                .count();
        return made(context)
                .computeIfAbsent(
                        new Key(options.orElseThrow(), occurrence),
                        key -> key.options().build());
    }

    /** Whichever injector comes first saves the emulators of all. */
    @Override
    public void afterEach(ExtensionContext context) {
        Map<Key, Emulator> emulators = made(context);
        context.getExecutionException()
                .ifPresent(failure -> Evidence.save(List.copyOf(emulators.values()), failure, context));
        emulators.clear();
    }

    private static Map<Key, Emulator> made(ExtensionContext context) {
        var namespace = ExtensionContext.Namespace.create(Injector.class, context.getUniqueId());
        return context.getStore(namespace).getOrComputeIfAbsent(Made.class, type -> new Made(), Made.class).emulators;
    }
}
