package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GifSuiteTest {
    static List<Path> descriptions() {
        return Corpus.list("gif", "*.conf");
    }

    @Test
    void everyFileGivesItsFramesDelaysAndLoopCount() throws IOException {
        assertThat(descriptions()).hasSizeGreaterThan(70);
        for (Path description : descriptions()) {
            Map<String, String> values = values(description);
            Path file = description.resolveSibling(values.get("config.input"));
            if (values.get("config.frames").isEmpty()) {
                assertThatThrownBy(() -> Images.read(file), "%s", file).isInstanceOf(ImageException.class);
            } else {
                check(file, values);
            }
        }
    }

    private static void check(Path file, Map<String, String> values) throws IOException {
        Animation animation = Images.readAnimation(file);
        String[] frames = values.get("config.frames").split(",", -1);
        String loops = values.get("config.loop-count");
        assertThat(animation.frameCount()).as("frames of %s", file).isEqualTo(frames.length);
        assertThat(animation.size()).hasToString(values.get("config.width") + "x" + values.get("config.height"));
        assertThat(animation.playCount())
                .as("plays of %s", file)
                .isEqualTo(loops.equals("infinite") ? Animation.FOREVER : Integer.parseInt(loops) + 1);
        assertThat(Images.read(file)).isEqualTo(animation.frame(0));
        for (int i = 0; i < frames.length; i++) {
            byte[] pixels = Files.readAllBytes(file.resolveSibling(values.get(frames[i] + ".pixels")));
            assertThat(animation.frame(i).toRgba())
                    .as("frame %d of %s", i, file)
                    .isEqualTo(pixels);
            assertThat(animation.duration(i))
                    .hasMillis(10 * Long.parseLong(values.getOrDefault(frames[i] + ".delay", "10")));
        }
    }

    private static Map<String, String> values(Path description) throws IOException {
        Map<String, String> values = new HashMap<>();
        String section = "";
        for (String line : Files.readAllLines(description, StandardCharsets.ISO_8859_1)) {
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                section = line.substring(1, line.indexOf(']'));
            } else if (equals > 0) {
                values.put(
                        section + "." + line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            }
        }
        return values;
    }
}
