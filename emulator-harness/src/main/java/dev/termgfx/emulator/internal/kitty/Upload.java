package dev.termgfx.emulator.internal.kitty;

import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.Transfer;
import org.jspecify.annotations.Nullable;

/** A transfer of image data that has begun. */
final class Upload {
    /** The image that the data is for, or null for a query. */
    final @Nullable StoredImage image;

    final Transfer transfer;

    /** The keys of the first chunk, with the id that was picked and the latest {@code q}. */
    ControlData command;

    boolean linted;

    /** Set when the terminal has forgotten what the data is for. */
    boolean orphaned;

    Upload(@Nullable StoredImage image, Transfer transfer, ControlData command) {
        this.image = image;
        this.transfer = transfer;
        this.command = command;
    }
}
