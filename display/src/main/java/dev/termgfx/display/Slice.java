package dev.termgfx.display;

import dev.termgfx.core.PixelRect;
import dev.termgfx.display.backend.Encoding;
import java.io.IOException;
import java.io.OutputStream;

/** One encoded tile of a view, and whether the terminal has it. A request has several if it is too large for one. */
final class Slice {
    final View view;
    final PixelRect area;
    final Encoding encoding;
    final boolean opaque;
    private boolean uploaded;

    Slice(View view, PixelRect area, Encoding encoding, boolean opaque) {
        this.view = view;
        this.area = area;
        this.encoding = encoding;
        this.opaque = opaque;
    }

    boolean isUploaded() {
        return uploaded;
    }

    void ensureUploaded(OutputStream out) throws IOException {
        if (!uploaded) {
            encoding.upload().writeTo(out);
            uploaded = true;
        }
    }

    void free(OutputStream out) throws IOException {
        if (uploaded) {
            encoding.free().writeTo(out);
            uploaded = false;
        }
    }
}
