package dev.termgfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import org.junit.jupiter.api.Test;

class SequenceTest {
    @Test
    void appendsToABufferWithoutOwningIt() {
        ByteBuf buffer = Unpooled.directBuffer(1).writeByte('>');
        Sequence.concat(Sequence.of("é"), Sequence.of(new byte[] {'!'})).writeTo(buffer);
        assertThat(buffer.toString(UTF_8)).isEqualTo(">é!");
        assertThat(buffer.release()).isTrue();
    }

    @Test
    void printsWithoutActingOnTheTerminal() {
        assertThat(Sequence.of("\033[2J\007")).hasToString("\\e[2J\\x07");
    }
}
