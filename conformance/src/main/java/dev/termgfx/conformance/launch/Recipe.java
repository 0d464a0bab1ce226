package dev.termgfx.conformance.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The command line and settings of one kind of terminal. */
sealed interface Recipe {
    /** Returns the programs that must be installed, the terminal first. */
    List<Program> programs();

    /** Writes the terminal's settings, adjusts its environment, and returns the command that makes it run the entry. */
    List<String> prepare(Workspace workspace, Path entry, Map<String, String> environment) throws IOException;

    /** A known terminal gets an empty home, so that a run does not depend on who starts it. */
    record Known(TerminalProgram program) implements Recipe {
        @Override
        public List<Program> programs() {
            return program.programs();
        }

        @Override
        public List<String> prepare(Workspace workspace, Path entry, Map<String, String> environment)
                throws IOException {
            Path home = Files.createDirectory(workspace.file("home"));
            environment.keySet().removeIf(name -> name.startsWith("XDG_") || name.startsWith("LC_"));
            environment.remove("DBUS_SESSION_BUS_ADDRESS");
            environment.putAll(Map.of(
                    "HOME",
                    home.toString(),
                    "XDG_RUNTIME_DIR",
                    workspace.folder().toString(),
                    "LANG",
                    "C.UTF-8",
                    "LIBGL_ALWAYS_SOFTWARE",
                    "1"));
            return program.prepare(home).then("/bin/sh", entry.toString()).toList();
        }
    }

    /** The user's own command keeps the user's own settings. */
    record Custom(CommandTemplate template) implements Recipe {
        @Override
        public List<Program> programs() {
            return List.of(Program.named(template.program()));
        }

        @Override
        public List<String> prepare(Workspace workspace, Path entry, Map<String, String> environment) {
            return template.fill(entry);
        }
    }
}
