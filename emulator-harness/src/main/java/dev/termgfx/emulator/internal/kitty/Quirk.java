package dev.termgfx.emulator.internal.kitty;

/** A way in which a real terminal departs from the specification, or fills a gap in it differently from the reference. */
enum Quirk {
    /** A command with a key of a missing feature, or with a stray comma, is dropped without a reply. */
    STRICT_SYNTAX,

    /** A payload ends at padding or at any other character that is not a base64 digit, and the command goes ahead. */
    CUTS_BAD_PAYLOADS,

    /**
     * While a transfer is open, any direct data carries it on, whatever its keys. The last chunk, not the first, says
     * whether it was a query or a frame, and which frame. Chunks after a failure count as new commands.
     */
    LAST_CHUNK_DECIDES,

    /** After each chunk of a query, whatever is still without pixels is dropped. So a query in chunks gets no reply. */
    QUERY_DROPS_UNFINISHED,

    /** A side over 10,000 pixels is refused, and the reply has the keys of the transfer before. */
    SIDE_LIMIT,

    /** Files are mapped: the offset must be a multiple of the page size, and {@code S} is also a PNG's inflated size. */
    MAPS_FILES,

    /** Zlib data may be no more than 1024 bytes longer than what it holds. */
    BOUNDED_ZLIB,

    /** An image that failed to load keeps its id and number until the next transfer starts. */
    KEEPS_FAILED_IMAGE,

    /** An image that is sent again under its id keeps its number, its place in the stack and its playback state. */
    REUSES_IMAGE,

    /** To a command with a number, only a stored image and a placement that was made are answered with the id. */
    REPLIES_WITHOUT_ID,

    /** {@code a=T} is answered before the image is placed, so a placement that fails goes unreported. */
    REPLIES_BEFORE_PLACING,

    /** The rows of a placement are worked out from its width in whole cells, with the cell offset added. */
    ROWS_FROM_WHOLE_COLUMNS,

    /** With only columns or only rows, the other side keeps its size in pixels. */
    SCALES_ONE_SIDE,

    /** A source rectangle without width or height is not passed over: its line of pixels is stretched. */
    STRETCHES_EMPTY_SOURCE,

    /** A cursor that a placement pushes past the bottom margin is not brought back into the scroll region. */
    CURSOR_LEAVES_REGION,

    /** Clipping at a margin cuts a cell's height from the source, scaled or not, and stretches the rest. */
    CLIPS_SOURCE,

    /** A placement that scrolls off the bottom of the screen comes back when the screen scrolls up. */
    KEEPS_BELOW_SCREEN,

    /** Deleting, clearing and scrolling take a relative placement to be where the cursor was when it was made. */
    RELATIVE_AT_CURSOR,

    /** A relative placement outlives its parent until the screen is next drawn. */
    ORPHANS_LINGER,

    /** A placement that names itself as its parent gets EINVAL, not ECYCLE. */
    OWN_PARENT_IS_INVALID,

    /** Where any of an image's placements would do, the first in a hash table is taken, not the oldest. */
    PICKS_BY_HASH,

    /** Placeholders that show only the margin around the image are passed over, and it starts on a whole pixel. */
    TRIMS_PLACEHOLDERS,

    /** {@code d=n} without a number means the newest image that has none, and {@code d=N} frees whatever {@code p} is. */
    LOOSE_DELETE_BY_NUMBER,

    /** A hard reset does no more than clearing the screen does, and {@code CSI 3 J} clears the screen's images too. */
    RESET_ONLY_CLEARS,

    /** A frame shows later changes to its base frame, and is lost when that is deleted or is the frame itself. */
    LIVE_BASE_FRAMES,

    /** A frame that starts from RGB data has no alpha, and data that fills a frame hides its background colour. */
    FRAMES_KEEP_FORMAT,

    /** Deleting a frame moves the current frame as if the one before it had been deleted. */
    FRAME_DELETE_OFF_BY_ONE,

    /** Images with the same z-index stack by age, not by id. */
    STACKS_BY_AGE,

    /** Placements of one image that follow each other across two layers are drawn in both. */
    DRAWS_RUNS_TWICE,

    /** Pixels are interpolated and blended in linear light, and fade out over half a pixel at the image's edge. */
    SMOOTH_LINEAR_LIGHT,

    /** When the quota is exceeded every image without a placement goes, not just enough of them. */
    EVICTS_ALL_UNPLACED
}
