package dev.termgfx.kitty;

import dev.termgfx.core.internal.Checks;
import dev.termgfx.core.internal.Printable;
import dev.termgfx.kitty.internal.ControlData;
import dev.termgfx.kitty.internal.DataKeys;
import dev.termgfx.kitty.internal.Key;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an image, or the place where the terminal finds them. Immutable and thread-safe, unless it reads from a
 * stream.
 */
public final class Payload {
    final ControlData keys;
    final Content content;

    Payload(ControlData keys, Content content) {
        this.keys = keys;
        this.content = content;
    }

    /** Returns a payload that is sent in the escape codes, of a copy of the bytes. */
    public static Payload of(byte[] bytes) {
        return new Payload(ControlData.EMPTY, new Content.Bytes(bytes.clone()));
    }

    /**
     * Returns a payload that is read from the stream chunk by chunk while the command is written, and is never held as a
     * whole. Such a command can be written once, and equals no other. The stream is not closed.
     */
    public static Payload stream(InputStream stream) {
        Objects.requireNonNull(stream, "stream");
        return new Payload(ControlData.EMPTY, new Content.Streamed(stream, new AtomicBoolean()));
    }

    /** Returns a payload in a regular file on the terminal's machine. A relative path is made absolute. */
    public static Payload file(Path file) {
        return named(Medium.FILE, file.toAbsolutePath().toString());
    }

    /**
     * Returns a payload in a file that the terminal deletes once it has read it. It does so only in a temporary folder.
     *
     * @throws IllegalArgumentException unless the path contains {@code tty-graphics-protocol}, as the protocol demands
     */
    public static Payload temporaryFile(Path file) {
        String path = file.toAbsolutePath().toString();
        if (!path.contains(DataKeys.TEMPORARY_MARK)) {
            throw new IllegalArgumentException("the path of a temporary file must contain " + DataKeys.TEMPORARY_MARK
                    + ", but is " + Printable.text(path));
        }
        return named(Medium.TEMPORARY_FILE, path);
    }

    /** Returns a payload in a shared-memory object, named as for {@code shm_open}. The terminal unlinks it. */
    public static Payload sharedMemory(String name) {
        return named(Medium.SHARED_MEMORY, name);
    }

    private static Payload named(Medium medium, String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        Checks.range("the length of the name", bytes.length, 1, DataKeys.MAX_NAME_BYTES);
        if (name.indexOf(0) >= 0) {
            throw new IllegalArgumentException("the name must not contain NUL");
        }
        return new Payload(ControlData.EMPTY.with(Key.MEDIUM, medium.letter), new Content.Bytes(bytes));
    }

    /** Returns this payload, read from that many bytes into the file or shared memory (key {@code O}). */
    public Payload withOffset(long bytes) {
        return withPart(Key.DATA_OFFSET, Checks.range("offset", bytes, 0, Key.MAX_UNSIGNED));
    }

    /** Returns this payload, of which only that many bytes are read from the file or shared memory (key {@code S}). */
    public Payload withLength(long bytes) {
        return withPart(Key.DATA_SIZE, Checks.range("length", bytes, 1, Key.MAX_UNSIGNED));
    }

    private Payload withPart(Key key, long value) {
        if (medium() == Medium.DIRECT) {
            throw new IllegalArgumentException(
                    "offset and length need a file or shared memory, but the payload is direct");
        }
        return new Payload(keys.with(key, value), content);
    }

    /** Returns this payload, declared to be zlib data already (key {@code o}). Its bytes are left as they are. */
    public Payload alreadyCompressed() {
        return new Payload(keys.with(Key.COMPRESSION, 'z'), content);
    }

    /** Returns the way by which the bytes reach the terminal. */
    public Medium medium() {
        return switch (DataKeys.medium(keys)) {
            case 'f' -> Medium.FILE;
            case 't' -> Medium.TEMPORARY_FILE;
            case 's' -> Medium.SHARED_MEMORY;
            default -> Medium.DIRECT;
        };
    }

    /** Returns the path or the name of the shared memory, or nothing for a direct payload. */
    public Optional<String> name() {
        return medium() == Medium.DIRECT
                ? Optional.empty()
                : Optional.of(new String(content.bytes(), StandardCharsets.UTF_8));
    }

    /** Returns the byte at which reading starts in the file or shared memory. */
    public long offset() {
        return keys.get(Key.DATA_OFFSET);
    }

    /** Returns the bytes that are sent or to be read, unless they run to the end of a file, shared memory or stream. */
    public OptionalLong length() {
        long length = medium() == Medium.DIRECT ? content.length() : keys.get(Key.DATA_SIZE);
        return length > 0 ? OptionalLong.of(length) : OptionalLong.empty();
    }

    /** Returns whether the bytes are zlib data. */
    public boolean isCompressed() {
        return keys.has(Key.COMPRESSION);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Payload that && keys.equals(that.keys) && Content.same(content, that.content);
    }

    @Override
    public int hashCode() {
        return 31 * keys.hashCode() + Long.hashCode(content.length());
    }

    @Override
    public String toString() {
        var text = new StringJoiner(" ");
        name().ifPresent(name -> text.add(
                        medium().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .add("'" + Printable.text(name) + "'"));
        length().ifPresent(length -> text.add(length + " bytes"));
        if (content.length() < 0) {
            text.add("stream");
        }
        if (offset() > 0) {
            text.add("from " + offset());
        }
        return (isCompressed() ? text.add("zlib") : text).toString();
    }
}
