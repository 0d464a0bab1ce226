package dev.termgfx.benchmarks;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** A C library, called by name. The few calls for each picture cost microseconds. */
record Clib(NativeLibrary library) {
    static Clib load(String file) {
        return new Clib(NativeLibrary.getInstance(file));
    }

    static Memory copyOf(byte[] bytes) {
        var memory = new Memory(bytes.length);
        memory.write(0, bytes, 0, bytes.length);
        return memory;
    }

    void call(String function, @Nullable Object... arguments) {
        library.getFunction(function).invokeVoid(arguments);
    }

    int integer(String function, @Nullable Object... arguments) {
        return library.getFunction(function).invokeInt(arguments);
    }

    Pointer pointer(String function, @Nullable Object... arguments) {
        return library.getFunction(function).invokePointer(arguments);
    }
}
