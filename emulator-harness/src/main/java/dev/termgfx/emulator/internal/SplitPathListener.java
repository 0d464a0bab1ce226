package dev.termgfx.emulator.internal;

import java.util.List;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Lets the harness work in the tests of a modular project. Maven puts what the project requires on the module path, and
 * its test dependencies on the class path, which a qualified export does not reach. Only a module itself can widen an
 * export, so each has a class that does. JUnit finds this listener only when the harness is on the class path.
 */
public final class SplitPathListener implements LauncherSessionListener {
    private static final List<String> SHARED_PACKAGES = List.of(
            "dev.termgfx.core.internal",
            "dev.termgfx.imaging.color.internal",
            "dev.termgfx.kitty.internal",
            "dev.termgfx.sixel.internal");

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        for (String shared : SHARED_PACKAGES) {
            try {
                Class.forName(shared + ".ClassPathAccess");
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the termgfx jars have different versions, or one is missing", e);
            }
        }
    }
}
