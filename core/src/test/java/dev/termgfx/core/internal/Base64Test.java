package dev.termgfx.core.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.testing.Splits;
import java.io.IOException;
import java.util.Base64;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Base64Test {
    private final ByteAccumulator out = new ByteAccumulator();
    private final Base64Reader reader = new Base64Reader(out::write);

    private boolean read(String text) {
        reader.feed(text.getBytes(US_ASCII), 0, text.length());
        return reader.finish();
    }

    @Property(seed = "4", tries = 200)
    void agreesWithTheJdk(@ForAll @IntRange(max = 10_000) int length, @ForAll long seed, @ForAll boolean lines)
            throws IOException {
        byte[] data = new byte[length];
        new Random(seed).nextBytes(data);
        var written = new ByteAccumulator();
        new Base64Writer().write(data, 0, length, written);
        assertThat(written.toBytes()).isEqualTo(Base64.getEncoder().encode(data));

        var decoded = new ByteAccumulator();
        var pieces = new Base64Reader(decoded::write);
        byte[] text = lines ? Base64.getMimeEncoder().encode(data) : written.toBytes();
        Splits.random(text, seed).forEach(piece -> pieces.feed(piece, 0, piece.length));
        assertThat(pieces.finish()).isTrue();
        assertThat(decoded.toBytes()).isEqualTo(data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"YWJjZA==", "YWJjZA", "YQ==YmNk", "YW\r\nJjZA="})
    void readsEveryStyleOfPadding(String text) {
        assertThat(read(text)).isTrue();
        assertThat(out.toBytes()).asString(US_ASCII).isEqualTo("abcd");
        assertThat(reader.hadInnerPadding()).isEqualTo(text.startsWith("YQ=="));
    }

    @ParameterizedTest
    @ValueSource(strings = {"YW*j", "YWJjZ", "YW J"})
    void reportsWhatIsNotBase64(String text) {
        assertThat(read(text + "AAAA".repeat(2000))).isFalse();
    }
}
