package dev.termgfx.core;

import static dev.termgfx.core.Transcript.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.testing.Splits;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeParserTest {
    private static final String BAD = Character.toString(0xFFFD);

    @Test
    void separatesTextControlsAndSequences() {
        Transcript found = Transcript.of("hi\r\033(B\033[?1;2$p\033]0;t\007\033_Ga\033\\\033P0;1qab\033\\\177");
        assertThat(found.events)
                .containsExactly(
                        "text hi",
                        "control 13",
                        "esc (B",
                        "csi@6 ?1;2$p",
                        "osc@14 0;t BEL",
                        "apc@20 Ga ST",
                        "dcs@26-32 0;1q ab ST");
        assertThat(found.faults).isEmpty();
    }

    @Test
    void keepsOmittedParametersAndColons() {
        List<ControlSequence> found = new ArrayList<>();
        new EscapeParser(new EscapeListener() {
                    @Override
                    public void csi(ControlSequence sequence) {
                        found.add(sequence);
                    }
                })
                .feed(bytes("\033[?62;c\033[38:2::1;99999999999m"));
        assertThat(found.get(0).prefix()).isEqualTo('?');
        assertThat(found.get(0).parameterCount()).isEqualTo(2);
        assertThat(found.get(0).parameter(1, -7)).isEqualTo(-7);
        assertThat(found.get(1)).hasToString("38:2::1;2147483647m");
        assertThat(found.get(1).isSubParameter(3)).isTrue();
        assertThat(found.get(1).isSubParameter(4)).isFalse();
    }

    @Test
    void takesSixtyFourParametersAndNoMore() {
        assertThat(Transcript.of("\033[" + ";".repeat(63) + "m").faults).isEmpty();
        Transcript found = Transcript.of("\033[" + ";".repeat(64) + "mx");
        assertThat(found.faults).containsExactly(Fault.error(0, "CSI has more than 64 parameters"));
        assertThat(found.events).containsExactly("text x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033[1?m", "\033[ 1m", "\033[     m", "\033P1?qbody\033\\"})
    void dropsAMalformedHeaderWithAllThatBelongsToIt(String wire) {
        Transcript found = Transcript.of("a" + wire + "b");
        assertThat(found.events).containsExactly("text ab");
        assertThat(found.faults).extracting(Fault::offset).containsExactly(1L);
    }

    @Test
    void aControlActsInTheMiddleOfACsi() {
        assertThat(Transcript.of("\033[1\n2H").events).containsExactly("control 10", "csi@0 12H");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x18, 0x1A})
    void canAndSubCancelASequence(int code) {
        Transcript found = Transcript.of("\033[1" + (char) code + "m\033_Gx" + (char) code + "y");
        assertThat(found.events)
                .containsExactly("control " + code, "text m", "apc@5 Gx CANCELLED", "control " + code, "text y");
        assertThat(found.faults).extracting(Fault::offset).containsExactly(0L, 5L);
    }

    @Test
    void bellEndsOnlyAnOsc() {
        assertThat(Transcript.of("\033_a\007b\033\\").events).containsExactly("apc@0 a\007b ST");
    }

    @Test
    void anotherSequenceInterruptsAString() {
        Transcript found = Transcript.of("\033]0;a\033[m");
        assertThat(found.events).containsExactly("osc@0 0;a INTERRUPTED", "csi@5 m");
        assertThat(found.faults).hasSize(1);
    }

    @Test
    void theEndOfInputCutsAStringOff() {
        Transcript found = Transcript.of("\033_Ga");
        assertThat(found.events).containsExactly("apc@0 Ga END_OF_INPUT");
        assertThat(found.faults).containsExactly(Fault.error(0, "APC string is cut off by the end of the input"));
    }

    @Test
    void privacyMessagesAreSwallowed() {
        assertThat(Transcript.of("\033^a\033\\\033Xb\033\\c").events).containsExactly("text c");
    }

    @Test
    void theStringAfterAnOversizedOneStillParses() {
        var options = EscapeParser.builder().limits(Limits.defaults().with(Limit.STRING_BYTES, 4));
        Transcript found = Transcript.of(options, "\033_12345678\033\\\033_1234\033\\");
        assertThat(found.events).containsExactly("apc@0 1234 TOO_LONG", "apc@12 1234 ST");
        assertThat(found.faults).singleElement().asString().contains("STRING_BYTES of 4");
    }

    @Test
    void aLongStringIsHandedOnInOnePiece() {
        assertThat(Transcript.of("\033_" + "QUJD\n".repeat(20_000) + "\033\\").pieces)
                .isEqualTo(1);
    }

    @Test
    void findsTheTerminatorAtEveryDistance() {
        for (int length = 0; length < 200; length++) {
            String body = "A".repeat(length);
            assertThat(Transcript.of("\033]" + body + "\007" + "z".repeat(64)).events)
                    .startsWith("osc@0 " + body + " BEL");
        }
    }

    @Test
    void eightBitControlsAreOptional() {
        String wire = "\220q~\234\2331m\204";
        assertThat(Transcript.of(EscapeParser.builder().eightBitControls(), wire).events)
                .containsExactly("dcs@0-2 q ~ ST", "csi@4 1m", "esc D");
        assertThat(Transcript.of(wire).events).containsExactly("text " + BAD + "q~" + BAD + BAD + "1m" + BAD);
    }

    @Test
    void aUtf8CharacterIsNoEightBitControl() {
        // U+271C ends in the byte that is also ST.
        assertThat(Transcript.of(EscapeParser.builder().eightBitControls(), "\342\234\234\235\342\234\234\234").events)
                .containsExactly("text ✜", "osc@3 \342\234\234 ST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\300\257", "\340\200\200", "\355\240\200", "\364\220\200\200", "\342\202", "\377"})
    void malformedUtf8IsReplacedAndReported(String wire) {
        Transcript found = Transcript.of(wire + "\033[m");
        assertThat(found.events).hasSize(2).first().asString().matches("text " + BAD + "+");
        assertThat(found.faults.get(0)).isEqualTo(Fault.warning(0, "text is not valid UTF-8"));
    }

    @Property(seed = "1", tries = 200)
    void decodesWhatTheJdkEncodes(@ForAll("printable") int codePoint) {
        String text = Character.toString(codePoint);
        assertThat(Transcript.of(EscapeParser.builder(), List.of(text.getBytes(UTF_8))).events)
                .containsExactly("text " + text);
    }

    @Provide
    Arbitrary<Integer> printable() {
        return Arbitraries.integers().between(0xA0, 0x10FFFF).filter(c -> c < 0xD800 || c > 0xDFFF);
    }

    @Test
    void consumesABufferAndLeavesItsCountAlone() {
        for (ByteBuf buffer : List.of(Unpooled.buffer(), Unpooled.directBuffer())) {
            var found = new Transcript();
            buffer.writeBytes(bytes("??a\033[m")).skipBytes(2);
            new EscapeParser(found).feed(buffer);
            assertThat(found.events).containsExactly("text a", "csi@1 m");
            assertThat(buffer.isReadable()).isFalse();
            assertThat(buffer.release()).isTrue();
        }
    }

    @Property(seed = "2", tries = 3000)
    void anySplitOfAnyBytesParsesTheSame(
            @ForAll("noise") String wire, @ForAll long seed, @ForAll boolean eightBit, @ForAll boolean unwrap) {
        var options = EscapeParser.builder().limits(Limits.defaults().with(Limit.STRING_BYTES, 150));
        if (eightBit) {
            options.eightBitControls();
        }
        if (unwrap) {
            options.unwrapPassthrough();
        }
        Transcript whole = Transcript.of(options, wire);
        Transcript split = Transcript.of(options, Splits.random(bytes(wire), seed));
        assertThat(split.events).isEqualTo(whole.events);
        assertThat(split.faults).isEqualTo(whole.faults);
        assertThat(split.ends).isEqualTo(1);
    }

    @Provide
    Arbitrary<String> noise() {
        String tokens = "\033|\033\033|\033\\|\033[|\033]|\033_|\033P|\033Ptmux;|\\|\007|\030|\n|1|;|:|?| |q|m|"
                + "\234|\220|\233|\342|\202|\254|" + "x".repeat(100);
        return Arbitraries.of(tokens.split("\\|")).list().ofMaxSize(30).map(parts -> String.join("", parts));
    }
}
