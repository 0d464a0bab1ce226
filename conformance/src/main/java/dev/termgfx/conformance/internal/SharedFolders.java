package dev.termgfx.conformance.internal;

import dev.termgfx.conformance.rules.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The folders in which rules put files for the terminal. Those that this machine cannot offer are absent. */
public final class SharedFolders {
    private final Map<Folder, Path> folders = new EnumMap<>(Folder.class);

    SharedFolders(Cleanup cleanup) {
        create(Folder.TEMPORARY, Path.of(System.getProperty("java.io.tmpdir")), cleanup);
        Path home = Path.of(System.getProperty("user.home"));
        if (find(Folder.TEMPORARY)
                .filter(made -> home.startsWith(made.getParent()))
                .isEmpty()) {
            create(Folder.PERMANENT, home, cleanup);
        }
        Path sharedMemory = Path.of("/dev/shm");
        if (Files.isWritable(sharedMemory)) {
            folders.put(Folder.SHARED_MEMORY, sharedMemory);
        }
    }

    public Optional<Path> find(Folder kind) {
        return Optional.ofNullable(folders.get(kind));
    }

    private void create(Folder kind, Path parent, Cleanup cleanup) {
        try {
            folders.put(kind, cleanup.folderIn(parent).toRealPath());
        } catch (IOException readOnly) {
            // The rules that need this folder are skipped, and say so.
        }
    }
}
