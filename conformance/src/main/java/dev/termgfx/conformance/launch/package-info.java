/**
 * Starts real terminals without a screen, on Linux, for tests.
 *
 * <p>A {@link dev.termgfx.conformance.launch.Launcher} says what to start. The {@link
 * dev.termgfx.conformance.launch.LaunchedTerminal} that it gives takes bytes, runs commands and can be photographed.
 */
@NullMarked
package dev.termgfx.conformance.launch;

import org.jspecify.annotations.NullMarked;
