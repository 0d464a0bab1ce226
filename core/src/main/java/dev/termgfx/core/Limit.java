package dev.termgfx.core;

/**
 * A quantity that input from elsewhere could drive up without end. Where it stands for memory, its default is also held
 * to a share of the JVM's largest heap, so that a small heap gives a refusal and not an {@code OutOfMemoryError}. Later
 * versions may add constants. Immutable and thread-safe.
 */
public enum Limit {
    /** The pixels of one picture in memory: 2<sup>28</sup>, or one for every 16 bytes of heap. */
    PIXELS("pixels", 1L << 28, 16),

    /** The pixels that an image file may declare, when it is subsampled while it is read: 2<sup>30</sup>. */
    FILE_PIXELS("pixels", 1L << 30, 0),

    /** The bytes of one image file, which is mapped and not copied when it is large: 1 GiB. */
    FILE_BYTES("bytes", 1L << 30, 0),

    /** The bytes of one OSC, DCS or APC string, which the parser passes on without keeping: 2 GiB. */
    STRING_BYTES("bytes", 1L << 31, 0),

    /** The bytes of one transfer or stream held in memory, also after inflation: 1 GiB, or a fifth of the heap. */
    PAYLOAD_BYTES("bytes", 1L << 30, 5),

    /** The frames of one animation: 65,536. */
    FRAMES("frames", 1 << 16, 0),

    /** The images that one emulated screen stores: 65,536. */
    IMAGES("images", 1 << 16, 0),

    /** The placements on one emulated screen: 65,536. */
    PLACEMENTS("placements", 1 << 16, 0),

    /** The bytes of pixels that one emulated screen stores: 320 MiB, or a quarter of the heap. */
    STORAGE_BYTES("bytes", 320L << 20, 4);

    final String unit;
    private final long ceiling;
    private final int heapBytesPerUnit;

    Limit(String unit, long ceiling, int heapBytesPerUnit) {
        this.unit = unit;
        this.ceiling = ceiling;
        this.heapBytesPerUnit = heapBytesPerUnit;
    }

    long defaultFor(long heapBytes) {
        return heapBytesPerUnit == 0 ? ceiling : Math.min(ceiling, heapBytes / heapBytesPerUnit);
    }
}
