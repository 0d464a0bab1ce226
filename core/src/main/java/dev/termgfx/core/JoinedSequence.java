package dev.termgfx.core;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Sequences, one after the other. */
record JoinedSequence(List<Sequence> parts) implements Sequence {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (Sequence part : parts) {
            part.writeTo(out);
        }
    }
}
