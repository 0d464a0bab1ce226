package dev.termgfx.conformance.rules;

/** A kind of folder that both a rule and the terminal can reach. */
public enum Folder {
    /** An empty folder inside the system's temporary folder, without "tty-graphics-protocol" in its path. */
    TEMPORARY,
    /** An empty folder outside every temporary folder. */
    PERMANENT,
    /** The folder in which POSIX shared memory objects appear as files: /dev/shm on Linux. */
    SHARED_MEMORY
}
