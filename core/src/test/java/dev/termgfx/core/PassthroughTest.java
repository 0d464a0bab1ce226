package dev.termgfx.core;

import static dev.termgfx.core.Passthrough.SCREEN;
import static dev.termgfx.core.Passthrough.TMUX;
import static dev.termgfx.core.Transcript.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PassthroughTest {
    private static String wrap(Passthrough kind, String wire) {
        return new String(kind.wrap(Sequence.of(bytes(wire))).toBytes(), ISO_8859_1);
    }

    private static Transcript unwrapped(String wire) {
        return Transcript.of(EscapeParser.builder().unwrapPassthrough(), wire);
    }

    @Test
    void tmuxDoublesEveryEscape() {
        assertThat(wrap(TMUX, "\033_Ga=q\033\\")).isEqualTo("\033Ptmux;\033\033_Ga=q\033\033\\\033\\");
    }

    @Test
    void eachSequenceGetsItsOwnWrapperAndTextNone() {
        assertThat(wrap(TMUX, "é\033]1;x\007\n\033[c\0337b"))
                .isEqualTo("é\033Ptmux;\033\033]1;x\007\033\\\n\033Ptmux;\033\033[c\033\\\033Ptmux;\033\0337\033\\b");
    }

    @Test
    void nestedTmuxDoublesAgain() {
        assertThat(wrap(TMUX, wrap(TMUX, "\033_G\033\\")))
                .isEqualTo("\033Ptmux;\033\033Ptmux;\033\033\033\033_G\033\033\033\033\\\033\033\\\033\\");
    }

    @Test
    void screenSplitsTheInnerTerminator() {
        assertThat(wrap(SCREEN, "\033Pq~\033\\")).isEqualTo("\033P\033Pq~\033\033\\\033P\\\033\\");
    }

    @Test
    void screenPacketsFitItsBuffer() {
        String[] packets = wrap(SCREEN, "\033]" + "x".repeat(600) + "\007").split("\033\\\\");
        assertThat(packets).extracting(String::length).containsExactly(254, 254, 101);
    }

    @Test
    void offsetsCountTheWrappedStream() {
        assertThat(unwrapped("ab\033Ptmux;\033\033_Gx\033\033\\\033\\\033[m").events)
                .containsExactly("text ab", "apc@9 Gx ST", "csi@19 m");
    }

    @Test
    void anOrdinaryDcsIsLeftAlone() {
        String wire = "\033Pq~\033\\\033Ptm\033\\\033P+q54\033\\";
        assertThat(Passthrough.unwrap(bytes(wire))).isEqualTo(bytes(wire));
    }

    @Test
    void anEscapeThatIsNotDoubledIsAFault() {
        assertThat(unwrapped("\033Ptmux;\033[c\033\\").faults)
                .extracting(Fault::offset)
                .containsExactly(7L);
    }

    @Test
    void aWrapperThatNeverEndsIsAFault() {
        assertThat(unwrapped("a\033Ptmux;\033\033[c").faults)
                .containsExactly(Fault.error(1, "passthrough wrapper is cut off by the end of the input"));
    }

    @Test
    void layersPastTheDeepestStayWrapped() {
        String wire = "\033[c";
        for (int depth = 0; depth < Unwrapper.MAX_DEPTH; depth++) {
            wire = wrap(TMUX, wire);
        }
        assertThat(Passthrough.unwrap(bytes(wire))).isEqualTo(bytes("\033[c"));
        assertThat(Passthrough.unwrap(bytes(wrap(TMUX, wire)))).isEqualTo(bytes(wrap(TMUX, "\033[c")));
    }

    @Property(seed = "3", tries = 500)
    void unwrappingUndoesAnyRoute(@ForAll("streams") String wire, @ForAll("routes") List<Passthrough> route) {
        Sequence wrapped = Sequence.of(bytes(wire));
        for (Passthrough hop : route) {
            wrapped = hop.wrap(wrapped);
        }
        assertThat(Passthrough.unwrap(wrapped.toBytes())).isEqualTo(bytes(wire));
    }

    @Provide
    Arbitrary<List<Passthrough>> routes() {
        return Arbitraries.of(TMUX, SCREEN).list().ofMaxSize(3);
    }

    @Provide
    Arbitrary<String> streams() {
        Arbitrary<String> strings = Arbitraries.integers()
                .between(240, 260)
                .flatMap(length -> Arbitraries.of("\033_G%s\033\\", "\033]1337;%s\007", "\033Pq%s\033\\")
                        .map(form -> form.replace("%s", "~".repeat(length))));
        return Arbitraries.oneOf(strings, Arbitraries.of("text", "\r\n", "\033[1;2H", "\0338", "\033(B"))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }
}
