package dev.termgfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.snapshot.Tolerance;
import dev.termgfx.imaging.Images;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each client draws four coloured quarters, 200 pixels square, which must come out in their places. */
@Timeout(180)
class RunRealClientsTest {
    private static final int SIDE = 200;
    private static final int[] QUARTERS = {0xFFE02020, 0xFF20E020, 0xFF2020E0, 0xFFE0E020};
    private static final Raster PICTURE =
            Raster.generate(SIDE, SIDE, (x, y) -> QUARTERS[2 * (2 * y / SIDE) + 2 * x / SIDE]);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xterm|chafa -f sixels -s 20x10 $PICTURE",
                "kitty|chafa -f kitty -s 20x10 $PICTURE",
                "kitty|chafa -s 20x10 $PICTURE",
                "reference|chafa -f iterm -s 20x10 $PICTURE",
                "plain|chafa -f symbols -s 20x10 $PICTURE",
                "kitty|timg -pk $PICTURE",
                "reference|timg -pi $PICTURE",
                "plain|timg -pq -g 20x10 $PICTURE",
                "foot|img2sixel $PICTURE",
                "vt340|img2sixel $PICTURE",
                "kitty|kitty +kitten icat --align left $PICTURE",
                "reference|debian13 kitten icat --align left $PICTURE",
                "kitty|debian13 kitten icat --align left --unicode-placeholder $PICTURE"
            })
    void aClientDrawsThePicture(String profile, String command) throws IOException {
        Programs.require(command.substring(0, command.indexOf(' ')));

        assertShowsThePicture(run(profile, command));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plain|tmux|chafa -f symbols -c 256 -s 20x10 $PICTURE",
                "kitty|debian13 tmux|kitten icat --align left $PICTURE",
                "foot|debian13 tmux|chafa -f sixels --passthrough none -s 20x10 $PICTURE"
            })
    void aClientInsideTmuxDrawsThePicture(String profile, String tmux, String client) throws IOException {
        Programs.require(tmux.split(" ", -1)[0]);
        Path settings = Files.writeString(folder.resolve("tmux.conf"), """
                set -g allow-passthrough on
                set -g status off
                set -g exit-unattached on
                set -as terminal-features ',*:RGB'
                """);
        String session = " -u -S " + folder.resolve("socket") + " -f " + settings + " new '" + client
                + "; echo DRAWN; sleep 60'";

        assertShowsThePicture(run(profile, "exec " + tmux + session, "--until", "DRAWN"));
    }

    private Raster run(String profile, String script, String... options) throws IOException {
        Path picture = folder.resolve("picture.png");
        Images.writePng(PICTURE, picture);
        Map<String, String> environment = Map.of(
                "PATH",
                System.getenv("PATH"),
                "LC_ALL",
                "C.UTF-8",
                "SHELL",
                "/bin/sh",
                "HOME",
                folder.toString(),
                "DEBIAN13_MOUNTS",
                folder.toString(),
                "PICTURE",
                picture.toString());
        List<Object> arguments = new ArrayList<>(List.of("run", "--profile", profile, "--cell", "10x20", "--png", "-"));
        arguments.addAll(List.of(options));
        arguments.addAll(List.of("--timeout", "120", "sh", "-c", script));
        Cli cli = Cli.runWithEnvironment(environment, arguments.toArray());

        assertThat(cli.status()).as(cli.err()).isZero();
        return Images.read(cli.bytes());
    }

    /** Clients round the size to bands and cells, and the colours to their palettes. */
    private static void assertShowsThePicture(Raster screen) {
        Tolerance palette = Tolerance.perChannel(40).withStrayPixels(0.06);
        assertThat(palette.mismatch(PICTURE, screen.crop(PICTURE.bounds()))).isEmpty();
        Raster beside = screen.crop(new PixelRect(SIDE + 10, 0, SIDE, SIDE));
        assertThat(Tolerance.EXACT.mismatch(Raster.filled(SIDE, SIDE, Rgba.BLACK), beside))
                .isEmpty();
    }
}
