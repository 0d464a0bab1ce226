package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.EscapeParser;
import dev.termgfx.core.Fault;
import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.ParseListener;
import dev.termgfx.core.Parsed;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final Limits TWELVE_BYTES = Limits.defaults().with(Limit.PAYLOAD_BYTES, 12);

    private static Parsed<KittyCommand> parse(String wire) {
        return Parsed.from(Wire.bytes(wire), listener -> new KittyParser(listener, TWELVE_BYTES));
    }

    @Test
    void aPayloadAtTheLimitIsRead() {
        assertThat(parse("<f=24,s=4,v=1,m=1;AAAAAAAA><m=0;AAAAAAAA>").values()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<f=24,s=5,v=1,m=1><m=0;AAAA>",
                "<f=100;AAAAAAAAAAAAAAAAAA>",
                "<f=100,m=1;AAAAAAAAAAAAAAAA><m=1;AAAA><m=1;AAAA><m=0>",
                "<f=100,o=z,S=13;AAAA>",
                "<f=32,s=4294967295,v=4294967295;AAAA>"
            })
    void pastItTheLimitIsNamedOnceAndTheNextCommandIsRead(String wire) {
        Parsed<KittyCommand> parsed = parse(wire + "<a=d>");

        assertThat(parsed.faults()).singleElement().asString().contains("PAYLOAD_BYTES");
        assertThat(parsed.values()).singleElement().isInstanceOf(Delete.class);
    }

    @Test
    void in256MegabytesA4kFrameIsReadAndWhatIsAbsurdIsRefused() {
        String report = new String(Programs.output(Programs.java("-Xmx256m", Scenes.class)), StandardCharsets.UTF_8);

        assertThat(report.lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("RGBA 3840x2160"),
                        line -> assertThat(line).contains("inflates past 4 bytes"),
                        line -> assertThat(line).contains("PAYLOAD_BYTES"),
                        line -> assertThat(line).contains("FILE_PIXELS"),
                        line -> assertThat(line).contains("PAYLOAD_BYTES"),
                        line -> assertThat(line).contains("PAYLOAD_BYTES"),
                        line -> assertThat(line).contains("control data is longer"),
                        line -> assertThat(line).isEqualTo("delete selector=a"));
    }

    static final class Scenes {
        private static final int REPEATS = 100_000;

        public static void main(String[] arguments) throws IOException {
            var parser = new EscapeParser(new KittyParser(new ParseListener<>() {
                @Override
                public void parsed(KittyCommand command, long offset) {
                    System.out.println(command);
                }

                @Override
                public void fault(Fault fault) {
                    if (fault.isError()) {
                        System.out.println(fault);
                    }
                }
            }));
            parser.feed(Kitty.transmit(Raster.filled(3840, 2160, Rgba.TRANSPARENT))
                    .build()
                    .toBytes());
            String bomb = Wire.base64(bomb());
            parser.feed(Wire.bytes("<s=1,v=1,o=z;" + bomb + "><f=100,o=z;" + bomb + ">"));
            parser.feed(Wire.bytes("<f=100;" + Wire.base64(Wire.pngStart(1 << 30, 1 << 30)) + ">"));
            endless(parser, "<f=100,m=1>", "<m=1;" + "A".repeat(4096) + ">", "<m=0>");
            endless(parser, "<f=100;", "A".repeat(4096), ">");
            endless(parser, "<", "q=1,".repeat(100), "><a=d>");
        }

        private static byte[] bomb() throws IOException {
            var bomb = new ByteArrayOutputStream();
            try (var out = new DeflaterOutputStream(bomb)) {
                for (int megabytes = 0; megabytes < 64; megabytes++) {
                    out.write(new byte[1 << 20]);
                }
            }
            return bomb.toByteArray();
        }

        private static void endless(EscapeParser parser, String start, String repeated, String end) {
            parser.feed(Wire.bytes(start));
            byte[] piece = Wire.bytes(repeated);
            for (int i = 0; i < REPEATS; i++) {
                parser.feed(piece);
            }
            parser.feed(Wire.bytes(end));
        }
    }
}
