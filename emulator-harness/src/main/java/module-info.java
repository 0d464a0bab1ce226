/** A reference terminal for tests. AssertJ, JUnit and jqwik are needed only by the packages named after them. */
module dev.termgfx.emulator {
    requires static org.jspecify;
    requires transitive dev.termgfx.core;

    exports dev.termgfx.emulator;
}
