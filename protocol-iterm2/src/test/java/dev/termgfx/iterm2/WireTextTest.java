package dev.termgfx.iterm2;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.termgfx.core.Parsed;
import dev.termgfx.core.PixelSize;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WireTextTest {
    private static final byte[] ABC = {'a', 'b', 'c'};

    private static FileTransfer.Builder image() {
        return Iterm2.image(ABC).omitSize();
    }

    static Stream<Arguments> commands() {
        return Stream.of(
                arguments("File=inline=1;size=3:YWJj\007", Iterm2.image(ABC).build()),
                arguments("File=inline=0;size=3:YWJj\007", Iterm2.download(ABC).build()),
                arguments(
                        "File=inline=1:YWJj\033\\",
                        image().terminator(Terminator.ST).build()),
                arguments(
                        "File=inline=1;name=w6kbXAc7:YWJj\007",
                        image().name("é\033\\\007;").build()),
                arguments(
                        "File=inline=1;width=5:YWJj\007",
                        image().width(Extent.cells(5)).build()),
                arguments(
                        "File=inline=1;width=5px:YWJj\007",
                        image().width(Extent.pixels(5)).build()),
                arguments(
                        "File=inline=1;height=50%:YWJj\007",
                        image().height(Extent.percent(50)).build()),
                arguments(
                        "File=inline=1;preserveAspectRatio=0:YWJj\007",
                        image().stretch().build()),
                arguments(
                        "File=inline=1;type=image/png:YWJj\007",
                        image().type("image/png").build()),
                arguments(
                        "File=inline=1;doNotMoveCursor=1:YWJj\007",
                        image().keepCursor().build()),
                arguments(
                        "MultipartFile=inline=1;size=13\007\033]1337;FilePart=AAAAAAAAAAAA\007"
                                + "\033]1337;FilePart=AAAAAA==\007\033]1337;FileEnd\007",
                        Iterm2.image(new byte[13]).multipart(32).build()),
                arguments("ReportCellSize\007", Iterm2.queryCellSize()),
                arguments("Capabilities\033\\", Iterm2.queryCapabilities()));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("commands")
    void eachKeyIsWrittenAndReadAsTheDocumentationSpellsIt(String body, Iterm2Command command) {
        String wire = "\033]1337;" + body;
        assertThat(command.toBytes()).asString(US_ASCII).isEqualTo(wire);
        assertThat(Iterm2Parser.parse(wire.getBytes(US_ASCII))).isEqualTo(new Parsed<>(List.of(command), List.of()));
    }

    private static Parsed<Iterm2Reply> reply(String body) {
        return Iterm2ReplyParser.parse(("\033]1337;" + body).getBytes(US_ASCII));
    }

    @Test
    void theCellSizeComesHeightFirstAndInPoints() {
        var size = new CellSizeReply(8, 17.5, OptionalDouble.of(2), Terminator.ST);
        assertThat(reply("ReportCellSize=17.50;8.00;2.0\033\\").values()).containsExactly(size);
        assertThat(size.pixels()).isEqualTo(new PixelSize(16, 35));
        assertThat(size.toBytes()).asString(US_ASCII).isEqualTo("\033]1337;ReportCellSize=17.5;8.0;2.0\033\\");
        assertThat(reply("ReportCellSize=17;8\007").values())
                .containsExactly(new CellSizeReply(8, 17, OptionalDouble.empty(), Terminator.BEL));
    }

    @Test
    void anImpossibleCellSizeIsAFault() {
        for (String value : List.of("", "17", "0;0", "NaN;8", "17;8;x", "1e99;8", "1;1;" + "0".repeat(5000))) {
            Parsed<Iterm2Reply> parsed = reply("ReportCellSize=" + value + "\007");
            assertThat(parsed.values()).isEmpty();
            assertThat(parsed.faults()).hasSize(1);
        }
    }

    @Test
    void featureCodesEndAtTheFirstOtherCharacter() {
        var features = (CapabilitiesReply)
                reply("Capabilities=AbFoEf12Sx-F\007").values().get(0);
        assertThat(features.has("Sx")).isTrue();
        assertThat(features.has("F")).isFalse();
        assertThat(features.value("Ef")).hasValue(12);
        assertThat(features.value("Ab")).isEmpty();
        assertThat(features.toBytes()).asString(US_ASCII).isEqualTo("\033]1337;Capabilities=AbFoEf12Sx\007");
    }

    @Test
    void theBuilderNamesTheFieldThatItRefuses() {
        assertThatThrownBy(() -> image().type("a;inline=0")).hasMessageStartingWith("type must be");
        assertThatThrownBy(() -> image().type("a\007")).hasMessageEndingWith("\"a\\x07\"");
        assertThatThrownBy(() -> image().name("\ud800")).hasMessageStartingWith("name has");
        assertThatThrownBy(() -> image().multipart(31)).hasMessageStartingWith("maxSequenceBytes");
        assertThatThrownBy(() -> Extent.cells(0)).hasMessageStartingWith("cells must be");
        assertThatThrownBy(() -> Iterm2.image(new byte[0]).build()).hasMessageStartingWith("file is empty");
        assertThatThrownBy(() -> new CapabilitiesReply("F\007", Terminator.BEL)).hasMessageStartingWith("features");
    }
}
