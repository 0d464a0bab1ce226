/** AssertJ assertions on an emulator and on pictures. Start at {@link dev.termgfx.emulator.assertj.EmulatorAssertions}. */
@NullMarked
package dev.termgfx.emulator.assertj;

import org.jspecify.annotations.NullMarked;
