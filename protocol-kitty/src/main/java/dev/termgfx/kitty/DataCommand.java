package dev.termgfx.kitty;

import dev.termgfx.core.internal.ByteAccumulator;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.DataKeys;
import io.netty.buffer.ByteBuf;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A command that carries image data. */
abstract class DataCommand extends Command {
    private final ImageData data;

    DataCommand(ControlData keys, ImageData data) {
        super(keys.plus(data.keys));
        this.data = data;
    }

    /** Returns the pixels that are sent. */
    public ImageData data() {
        return data;
    }

    /** Returns whether the terminal is told that the pixels are needed only briefly (key {@code N}). */
    public boolean isTransient() {
        return DataKeys.isTransient(keys);
    }

    @Override
    ImageData carried() {
        return data;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        new ChunkWriter(keys).write(data.content, out);
    }

    @Override
    public void writeTo(ByteBuf out) {
        // A buffer that grows step by step would copy megabytes several times over.
        out.ensureWritable(wireLength());
        super.writeTo(out);
    }

    @Override
    public byte[] toBytes() {
        var bytes = new ByteAccumulator(wireLength());
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.take();
    }

    private int wireLength() {
        return Math.toIntExact(new ChunkWriter(keys).length(Math.max(0, data.content.length())));
    }
}
