package dev.termgfx.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class KittyMediaTest {
    private static final List<Feature> MEDIA =
            List.of(Feature.KITTY_SHARED_MEMORY, Feature.KITTY_TEMPORARY_FILE, Feature.KITTY_FILE);

    private final List<File> named = new ArrayList<>();

    private File fileOf(String keys, String name) {
        var file = new File(keys.contains("t=s") ? "/dev/shm" + name : name);
        named.add(file);
        return file;
    }

    private void assertMedia(Script script, Support expected) {
        Capabilities found = script.detect();

        assertThat(MEDIA)
                .allSatisfy(medium -> assertThat(found.support(medium).value()).isEqualTo(expected));
        assertThat(named).hasSize(4).noneMatch(File::exists);
    }

    @Test
    void aTerminalThatReadsThemHasAllThree() {
        assertMedia(
                Script.kitty().kitty((keys, name) -> {
                    if (keys.contains("t=d")) {
                        return "OK";
                    }
                    File file = fileOf(keys, name);
                    return file.length() == 3 && (keys.contains("t=f") || file.delete()) ? "OK" : "EBADF:cannot read";
                }),
                Support.YES);
    }

    @Test
    void overSshNoneIsUsedAndNothingIsLeftBehind() {
        assertMedia(
                Script.kitty().kitty((keys, name) -> keys.contains("t=d") ? "OK" : "EBADF:" + fileOf(keys, name)),
                Support.NO);
    }

    @Test
    void anOkWithoutReadingProvesNothing() {
        assertMedia(
                Script.kitty().kitty((keys, name) -> {
                    if (!keys.contains("t=d")) {
                        fileOf(keys, name);
                    }
                    return "OK";
                }),
                Support.NO);
    }
}
