/**
 * Tests a terminal against the kitty, sixel and iTerm2 graphics protocols.
 *
 * <p>A {@link dev.termgfx.conformance.Suite} runs its rules on a {@link dev.termgfx.conformance.Target} and gives a
 * {@link dev.termgfx.conformance.Report}. A {@link dev.termgfx.conformance.Baseline} lists the failures that are known.
 * {@link dev.termgfx.conformance.ConformanceTests} runs the same rules under JUnit, and an {@link
 * dev.termgfx.conformance.Explorer} looks for bugs that no rule covers.
 */
@NullMarked
package dev.termgfx.conformance;

import org.jspecify.annotations.NullMarked;
