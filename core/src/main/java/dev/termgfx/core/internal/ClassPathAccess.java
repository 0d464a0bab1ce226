package dev.termgfx.core.internal;

/** Loading it exports this package to the class path. The emulator's {@code SplitPathListener} does, and says why. */
final class ClassPathAccess {
    static {
        Class<?> self = ClassPathAccess.class;
        self.getModule().addExports(self.getPackageName(), self.getClassLoader().getUnnamedModule());
    }

    private ClassPathAccess() {}
}
