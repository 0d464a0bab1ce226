package dev.termgfx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    @TempDir
    Path folder;

    private static Cli replay(String stream, Object... options) {
        Object[] arguments =
                Stream.concat(Stream.of("replay", "-"), Stream.of(options)).toArray();
        return Cli.runWithInput(stream.getBytes(StandardCharsets.UTF_8), arguments);
    }

    @Test
    void savesTheScreenOnBlackAndTheRawReplies() throws IOException {
        Path png = folder.resolve("screen.png");
        Path replies = folder.resolve("replies");
        Cli cli = replay(
                "\033[48;2;1;2;3m \033[>q",
                "--profile",
                "xterm",
                "--grid",
                "4x2",
                "--cell",
                "3x5",
                "--png",
                png,
                "--replies",
                replies);

        assertThat(cli.status()).isZero();
        assertThat(cli.text()).isEmpty();
        assertThat(Images.read(png))
                .isEqualTo(Raster.generate(12, 10, (x, y) -> x < 3 && y < 5 ? 0xFF010203 : 0xFF000000));
        assertThat(Files.readString(replies)).isEqualTo("\033P>|XTerm(379)\033\\");
    }

    @Test
    void printsTheTextWhenNothingIsSaved() {
        assertThat(replay("a\nb").text().lines()).containsExactly("a", " b");
        assertThat(replay("a\nb", "--tty").text().lines()).containsExactly("a", "b");
    }

    @Test
    void aDashIsStandardOutput() throws IOException {
        assertThat(Images.read(replay("", "--png", "-", "--background", "#102030")
                                .bytes())
                        .argb(0, 0))
                .isEqualTo(0xFF102030);
        assertThat(replay("\033[5n", "--replies", "-").text()).isEqualTo("\033[0n");
    }

    @Test
    void faultsAreListedAndFailOnlyWhenStrict() {
        Cli cli = replay("ab\033[1");

        assertThat(cli.status()).isZero();
        assertThat(cli.err()).contains("error at byte 2");
        assertThat(replay("ab\033[1", "--strict").status()).isEqualTo(1);
    }

    @Test
    void aStreamReadsFilesOnlyWhereAllowed() throws IOException {
        Path pixel = Files.write(folder.resolve("pixel"), new byte[4]);
        String name = Base64.getEncoder().encodeToString(pixel.toString().getBytes(StandardCharsets.UTF_8));
        String stream = "\033_Gi=1,t=f,s=1,v=1;" + name + "\033\\";

        assertThat(replay(stream, "--replies", "-").text()).startsWith("\033_Gi=1;E");
        assertThat(replay(stream, "--replies", "-", "--allow-files", folder).text())
                .isEqualTo("\033_Gi=1;OK\033\\");
    }

    @ParameterizedTest
    @CsvSource({
        "--profile vt52, the profiles are reference",
        "--grid 20000x2, columns must be from 1 to 10000",
        "--background red, is not RRGGBB",
        "--png - --text, only one of",
        "--advance -1, --advance must be at least 0",
        "--allow-files /no/such, is not a folder"
    })
    void wrongUsageNamesTheCause(String options, String cause) {
        Cli cli = replay("", (Object[]) options.split(" ", -1));

        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(cause);
    }

    @Test
    void aMissingStreamLeavesEarlierResultsAlone() throws IOException {
        Path replies = Files.writeString(folder.resolve("replies"), "earlier");
        Cli cli = Cli.run("replay", folder.resolve("absent"), "--replies", replies);

        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("absent: no such file");
        assertThat(replies).hasContent("earlier");
    }
}
