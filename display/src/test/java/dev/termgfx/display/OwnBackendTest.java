package dev.termgfx.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellRect;
import dev.termgfx.core.Sequence;
import dev.termgfx.detect.Protocol;
import dev.termgfx.display.backend.Backend;
import dev.termgfx.display.backend.Encoding;
import dev.termgfx.display.backend.Surface;
import dev.termgfx.display.backend.Tile;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OwnBackendTest {
    /** Writes the initial of a colour, and takes one cell at a time. */
    private static final class Initials implements Backend {
        boolean closed;

        @Override
        public String name() {
            return "initials";
        }

        @Override
        public Surface surface() {
            return Surface.PAINTED;
        }

        @Override
        public Optional<Encoding> encode(Tile tile) {
            char initial = Character.toLowerCase(Rig.letter(tile.raster().argb(0, 0)));
            return tile.size().equals(tile.cellSize())
                    ? Optional.of(Encoding.painted(Sequence.of(String.valueOf(initial))))
                    : Optional.empty();
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    @Test
    void aProgramsOwnBackendGetsLayoutClippingAndSplitting() throws IOException {
        Initials backend = new Initials();
        try (Rig rig = new Rig(Setup.reference(Protocol.KITTY), builder -> builder.backend(detected -> backend))) {
            rig.display.print(rig.quarters(4, 2));
            rig.display.place(rig.quarters(4, 2), new CellRect(9, 0, 4, 2));

            assertThat(rig.map()).isEqualTo("rrgg.....rrg/bbyy.....bby");
        }
        assertThat(backend.closed).isTrue();
    }
}
