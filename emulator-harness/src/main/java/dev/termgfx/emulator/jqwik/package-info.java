/**
 * Generators for property tests with jqwik: {@link dev.termgfx.emulator.jqwik.CommandArbitraries} makes valid commands
 * of all three protocols, and {@link dev.termgfx.emulator.jqwik.ProgramArbitraries} whole programs. Only this package
 * needs jqwik.
 */
@NullMarked
package dev.termgfx.emulator.jqwik;

import org.jspecify.annotations.NullMarked;
