package dev.termgfx.sixel;

import dev.termgfx.core.ControlSequence;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** {@code CSI ? parameters function}, the form of every control sequence in this package. */
final class PrivateCsi {
    private PrivateCsi() {}

    static boolean is(ControlSequence sequence, String intermediates, char finalByte) {
        return sequence.prefix() == '?'
                && sequence.finalByte() == finalByte
                && sequence.intermediates().equals(intermediates);
    }

    static void write(OutputStream out, String function, int... parameters) throws IOException {
        StringBuilder text = new StringBuilder("\033[?");
        for (int i = 0; i < parameters.length; i++) {
            text.append(i == 0 ? "" : ";").append(parameters[i]);
        }
        out.write(text.append(function).toString().getBytes(StandardCharsets.US_ASCII));
    }
}
