package dev.termgfx.iterm2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Parsed;
import dev.termgfx.testing.Programs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealClientsTest {
    private static final int[] QUARTERS = {0xFFC81E28, 0xFF14B432, 0xFF1E28DC, 0xFFF0F0F0};

    @ParameterizedTest
    @ValueSource(strings = {"chafa --format iterm --size 8x4", "timg -pi -g8x4"})
    void theFileInAClientsOutputHasThePicture(String client, @TempDir Path folder) throws IOException {
        var source = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64 * 64; i++) {
            source.setRGB(i % 64, i / 64, QUARTERS[i % 64 / 32 + i / 64 / 32 * 2]);
        }
        Path png = folder.resolve("quarters.png");
        ImageIO.write(source, "png", png.toFile());
        List<String> command = new ArrayList<>(List.of(client.split(" ")));
        command.add(png.toString());

        Parsed<Iterm2Command> parsed = Iterm2Parser.parse(Programs.output(command.toArray(String[]::new)));

        assertThat(parsed.faults()).noneMatch(Fault::isError);
        assertThat(parsed.values()).hasSize(1);
        var file = (FileTransfer) parsed.values().get(0);
        assertThat(file.isInline()).isTrue();
        BufferedImage sent = ImageIO.read(new ByteArrayInputStream(file.content()));
        for (int i = 0; i < QUARTERS.length; i++) {
            int x = sent.getWidth() * (1 + i % 2 * 2) / 4;
            int y = sent.getHeight() * (1 + i / 2 * 2) / 4;
            assertThat(sent.getRGB(x, y)).as("quarter %d", i).isEqualTo(QUARTERS[i]);
        }
    }
}
