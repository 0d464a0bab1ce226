package dev.termgfx.emulator.junit;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.ReflectionSupport;

/** What either annotation asks for. */
record Options(Profile profile, String grid, String cell, List<Class<? extends EmulatorSetup>> setups) {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})x(\\d{1,9})");

    Emulator build() {
        Emulator.Builder builder = Emulator.builder().profile(profile);
        if (!grid.isEmpty()) {
            builder.grid(size("grid", grid, GridSize::new));
        }
        if (!cell.isEmpty()) {
            builder.cellSize(size("cell", cell, PixelSize::new));
        }
        setups.forEach(setup -> ReflectionSupport.newInstance(setup).configure(builder));
        return builder.build();
    }

    private static <T> T size(String field, String text, BiFunction<Integer, Integer, T> make) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            throw new IllegalArgumentException(field + " must be two numbers such as 40x12, but is '" + text + "'");
        }
        return make.apply(Integer.valueOf(size.group(1)), Integer.valueOf(size.group(2)));
    }
}
