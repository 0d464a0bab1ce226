/** The conformance suite for terminals: rules, runner, launchers and reports. */
module dev.termgfx.conformance {
    requires static net.jqwik.api;
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive dev.termgfx.core;
    requires transitive dev.termgfx.emulator;
    requires com.fasterxml.jackson.databind;
    requires dev.termgfx.detect;
    requires dev.termgfx.imaging;
    requires java.desktop;

    exports dev.termgfx.conformance;
    exports dev.termgfx.conformance.launch;
}
