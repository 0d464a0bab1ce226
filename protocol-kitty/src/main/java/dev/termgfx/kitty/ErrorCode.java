package dev.termgfx.kitty;

/**
 * The word that starts an error reply. Terminals may use any, so the constants are only the usual ones. Immutable and
 * thread-safe.
 *
 * @param name printable ASCII without a colon, and not {@code OK}
 */
public record ErrorCode(String name) {
    /** The image or frame does not exist. */
    public static final ErrorCode ENOENT = new ErrorCode("ENOENT");

    /** A key or the data is not valid. */
    public static final ErrorCode EINVAL = new ErrorCode("EINVAL");

    /** There is less data than the size calls for. */
    public static final ErrorCode ENODATA = new ErrorCode("ENODATA");

    /** There is too much data. */
    public static final ErrorCode EFBIG = new ErrorCode("EFBIG");

    /** The file or shared memory cannot be read. */
    public static final ErrorCode EBADF = new ErrorCode("EBADF");

    /** The terminal does not allow the file to be read. */
    public static final ErrorCode EPERM = new ErrorCode("EPERM");

    /** The PNG cannot be decoded. */
    public static final ErrorCode EBADPNG = new ErrorCode("EBADPNG");

    /** A chunk belongs to no transfer. */
    public static final ErrorCode EILSEQ = new ErrorCode("EILSEQ");

    /** The terminal is out of memory. */
    public static final ErrorCode ENOMEM = new ErrorCode("ENOMEM");

    /** The storage quota is used up. */
    public static final ErrorCode ENOSPC = new ErrorCode("ENOSPC");

    /** The parent of a relative placement does not exist. */
    public static final ErrorCode ENOPARENT = new ErrorCode("ENOPARENT");

    /** A relative placement would be its own ancestor. */
    public static final ErrorCode ECYCLE = new ErrorCode("ECYCLE");

    /** A chain of relative placements is too long. */
    public static final ErrorCode ETOODEEP = new ErrorCode("ETOODEEP");

    /** Refuses a name that a reply could not carry. */
    public ErrorCode {
        Reply.checkPrintable("error code", name);
        if (name.isEmpty() || name.indexOf(':') >= 0 || name.equals(Reply.OK)) {
            throw new IllegalArgumentException(
                    "error code must not be empty, OK or have a colon, but is '" + name + "'");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
