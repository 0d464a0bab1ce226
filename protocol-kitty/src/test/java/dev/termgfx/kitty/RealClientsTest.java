package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Parsed;
import dev.termgfx.core.Raster;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealClientsTest {
    private static final int[] QUARTERS = {0xFFC81E28, 0xFF14B432, 0xFF1E28DC, 0xFFF0F0F0};
    private static final String ICAT =
            "debian13 kitty +kitten icat --transfer-mode=stream --stdin=no --use-window-size 200,60,2000,1200";

    private static Raster sentBy(String client, Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of(client.split(" ")));
        command.add(file.toString());
        Parsed<KittyCommand> parsed = KittyParser.parse(Programs.output(command.toArray(String[]::new)));

        assertThat(parsed.faults()).noneMatch(Fault::isError);
        assertThat(parsed.values()).hasSize(1);
        ImageData data = ((TransmitAndPlace) parsed.values().get(0)).data();
        return data.format() == DataFormat.PNG
                ? decode(data.bytes().orElseThrow())
                : data.raster().orElseThrow();
    }

    private static Raster decode(byte[] file) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        return Raster.generate(image.getWidth(), image.getHeight(), image::getRGB);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"chafa --format kitty --size 8x4", "debian13 chafa --format kitty --size 8x4", "timg -pk -g8x4"})
    void aScaledPictureHasTheRightColours(String client, @TempDir Path folder) throws IOException {
        var source = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64 * 64; i++) {
            source.setRGB(i % 64, i / 64, QUARTERS[i % 64 / 32 + i / 64 / 32 * 2]);
        }
        ImageIO.write(source, "png", folder.resolve("quarters.png").toFile());

        Raster sent = sentBy(client, folder.resolve("quarters.png"));

        // The scaler of chafa 1.14 may round a channel down.
        for (int i = 0; i < QUARTERS.length; i++) {
            int found = sent.argb(sent.width() * (1 + i % 2 * 2) / 4, sent.height() * (1 + i / 2 * 2) / 4);
            assertThat((QUARTERS[i] - found) & ~0x010101)
                    .as("quarter %d is %x", i, found)
                    .isZero();
        }
    }

    /** icat passes a PNG on as it is, and sends other formats as compressed raw pixels. */
    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp"})
    void icatSendsEveryPixelOfAPhoto(String format, @TempDir Path folder) throws IOException {
        Path photo = Corpus.path("photos/kodim23.png");
        Path copy = folder.resolve("photo." + format);
        ImageIO.write(ImageIO.read(photo.toFile()), format, copy.toFile());

        assertThat(sentBy(ICAT, copy)).isEqualTo(decode(Files.readAllBytes(photo)));
    }
}
