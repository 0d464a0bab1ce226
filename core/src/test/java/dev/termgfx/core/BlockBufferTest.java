package dev.termgfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.internal.BlockBuffer;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockBufferTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 50_000, 5_000_000, 1L << 40})
    void whatComesOutIsWhatWentInWhateverSizeIsClaimed(long claimed) {
        var random = new Random(claimed);
        var whole = new BlockBuffer(claimed);
        var piece = new BlockBuffer(0);
        var expected = new ByteArrayOutputStream();
        for (int round = 0; round < 60; round++) {
            for (int writes = random.nextInt(9); writes > 0; writes--) {
                byte[] bytes = new byte[1 + random.nextInt(6000)];
                random.nextBytes(bytes);
                piece.write(bytes, 1, bytes.length - 1);
                expected.write(bytes, 1, bytes.length - 1);
            }
            whole.takeFrom(piece);
            piece.clear();
        }
        assertThat(whole.size()).isEqualTo(expected.size());
        assertThat(whole.take()).isEqualTo(expected.toByteArray());
        assertThat(whole.take()).isEmpty();
    }
}
