package dev.termgfx.iterm2;

/**
 * Where every iTerm2 command starts. Thread-safe.
 *
 * <pre>{@code
 * Iterm2.image(Files.readAllBytes(png)).width(Extent.cells(40)).build().writeTo(out);
 * }</pre>
 */
public final class Iterm2 {
    private Iterm2() {}

    /** Starts a command that draws an image file, in any format that the terminal decodes. The bytes are copied. */
    public static FileTransfer.Builder image(byte[] file) {
        return new FileTransfer.Builder(file.clone()).markInline();
    }

    /** Starts a command that has the terminal save a file of any kind. The bytes are copied. */
    public static FileTransfer.Builder download(byte[] file) {
        return new FileTransfer.Builder(file.clone());
    }

    /** Returns the query that a {@link CellSizeReply} answers. */
    public static Iterm2Query queryCellSize() {
        return new Iterm2Query(Iterm2Query.Topic.CELL_SIZE, Terminator.BEL);
    }

    /** Returns the query that a {@link CapabilitiesReply} answers. */
    public static Iterm2Query queryCapabilities() {
        return new Iterm2Query(Iterm2Query.Topic.CAPABILITIES, Terminator.ST);
    }
}
