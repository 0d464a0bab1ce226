package dev.termgfx.iterm2;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.EscapeParser;
import dev.termgfx.core.Fault;
import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.ParseListener;
import dev.termgfx.core.Parsed;
import dev.termgfx.testing.Splits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iterm2ParserTest {
    /** Each part between bars becomes one OSC 1337. */
    private static byte[] wire(String bodies) {
        return ("\033]1337;" + bodies.replace("|", "\007\033]1337;") + "\007").getBytes(US_ASCII);
    }

    private static FileTransfer onlyFile(Parsed<Iterm2Command> parsed) {
        assertThat(parsed.values()).hasSize(1);
        return (FileTransfer) parsed.values().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "File=:YWJjZA==",
        "File=;inline=1;size=   4;width=auto;:YWJjZA",
        "MultipartFile=inline=1|FilePart=YW|FilePart=JjZA==|FileEnd",
        "MultipartFile=|FilePart=YQ==|SetMark|FilePart=YmNk|FileEnd"
    })
    void readsTheStylesThatClientsWrite(String bodies) {
        Parsed<Iterm2Command> parsed = Iterm2Parser.parse(wire(bodies));
        assertThat(onlyFile(parsed).content()).asString(US_ASCII).isEqualTo("abcd");
        assertThat(parsed.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "File=inline=1, has no ':'",
        "File=inline=1:, is empty",
        "File=:Y*Jj, not base64",
        "FilePart=YWJj, no MultipartFile",
        "FileEnd, no MultipartFile",
        "MultipartFile=|FilePart=YWJj, no FileEnd"
    })
    void reportsABrokenFileAndReadsTheNext(String bodies, String cause) {
        Parsed<Iterm2Command> parsed = Iterm2Parser.parse(wire("SetMark|" + bodies + "|File=:YQ=="));
        assertThat(onlyFile(parsed).content()).containsExactly('a');
        assertThat(parsed.faults()).singleElement().asString().contains("error at byte 15", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "width=5em, error, width must be",
        "height=0, error, height must be",
        "inline=yes, error, inline must be",
        "name=a.png, error, name must be base64",
        "size=-1, error, size must be",
        "size=2, warning, file has 3 bytes",
        "colour=red, warning, unknown argument",
        "inline, warning, not key=value"
    })
    void reportsABadArgumentAndKeepsTheFile(String argument, String severity, String cause) {
        Parsed<Iterm2Command> parsed = Iterm2Parser.parse(wire("File=" + argument + ":YWJj"));
        assertThat(onlyFile(parsed).content()).hasSize(3);
        assertThat(parsed.faults())
                .singleElement()
                .asString()
                .startsWith(severity)
                .contains(cause);
    }

    @Test
    void aFileWithACancelledPartIsDropped() {
        Parsed<Iterm2Command> parsed = Iterm2Parser.parse(wire("MultipartFile=|FilePart=YWJj\030|FileEnd"));
        assertThat(parsed.values()).isEmpty();
        assertThat(parsed.faults()).hasSize(1);
    }

    @Test
    void theFileAfterAnOversizedOneStillParses() {
        Limits limits = Limits.defaults().with(Limit.PAYLOAD_BYTES, 3);
        Parsed<Iterm2Command> parsed =
                Parsed.from(wire("File=:YWJjZA==|File=:YWJj"), listener -> new Iterm2Parser(listener, limits));
        assertThat(onlyFile(parsed).content()).hasSize(3);
        assertThat(parsed.faults()).singleElement().asString().contains("PAYLOAD_BYTES of 3");
    }

    @Test
    void argumentsHaveAMaximum() {
        String longest = ";".repeat(Iterm2Parser.MAX_ARGUMENT_BYTES);
        assertThat(Iterm2Parser.parse(wire("File=" + longest + ":YQ==")).faults())
                .isEmpty();
        assertThat(Iterm2Parser.parse(wire("File=;" + longest + ":YQ==")).faults())
                .hasSize(1);
    }

    @Test
    void warnsOfASequenceThatIterm2WouldDrop() {
        FileTransfer.Builder large = Iterm2.image(new byte[1 << 20]);
        assertThat(Iterm2Parser.parse(large.build().toBytes()).faults())
                .singleElement()
                .asString()
                .contains("warning", "1 MiB");
        assertThat(Iterm2Parser.parse(large.multipart().build().toBytes()).faults())
                .isEmpty();
    }

    @Property(seed = "5", tries = 300)
    void whatIsWrittenParsesBackFromAnySplit(@ForAll("files") FileTransfer file, @ForAll long seed) {
        List<Object> found = new ArrayList<>();
        var parser = new EscapeParser(new Iterm2Parser(new ParseListener<>() {
            @Override
            public void parsed(Iterm2Command value, long offset) {
                found.add(value);
            }

            @Override
            public void fault(Fault fault) {
                found.add(fault);
            }
        }));
        Splits.random(file.toBytes(), seed).forEach(parser::feed);
        parser.finish();
        assertThat(found).containsExactly(file);
    }

    @Provide
    Arbitrary<FileTransfer> files() {
        Arbitrary<Integer> amounts = Arbitraries.integers().greaterOrEqual(1);
        Arbitrary<Extent> extents = Arbitraries.oneOf(
                amounts.map(Extent::cells), amounts.map(Extent::pixels), amounts.map(Extent::percent));
        Arbitrary<Boolean> maybe = Arbitraries.of(false, true);
        return Builders.withBuilder(() -> Iterm2.download(new byte[0]))
                .use(Arbitraries.integers().between(1, 12_000))
                .in((empty, length) -> {
                    byte[] content = new byte[length];
                    new Random(length).nextBytes(content);
                    return length % 2 == 0 ? Iterm2.image(content) : Iterm2.download(content);
                })
                .use(Arbitraries.strings().ofMinLength(1).ofMaxLength(40))
                .withProbability(0.5)
                .in(FileTransfer.Builder::name)
                .use(Arbitraries.of("image/png", ".c", "Objective C++"))
                .withProbability(0.5)
                .in(FileTransfer.Builder::type)
                .use(extents)
                .withProbability(0.5)
                .in(FileTransfer.Builder::width)
                .use(extents)
                .withProbability(0.5)
                .in(FileTransfer.Builder::height)
                .use(Arbitraries.integers().between(32, 10_000))
                .withProbability(0.5)
                .in(FileTransfer.Builder::multipart)
                .use(Arbitraries.of(Terminator.class))
                .in(FileTransfer.Builder::terminator)
                .use(maybe)
                .in((builder, yes) -> yes ? builder.stretch() : builder)
                .use(maybe)
                .in((builder, yes) -> yes ? builder.keepCursor() : builder)
                .use(maybe)
                .in((builder, yes) -> yes ? builder.omitSize() : builder)
                .build(FileTransfer.Builder::build);
    }
}
