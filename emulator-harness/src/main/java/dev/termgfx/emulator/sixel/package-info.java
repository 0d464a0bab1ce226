/** How an emulated terminal draws sixel. */
@NullMarked
package dev.termgfx.emulator.sixel;

import org.jspecify.annotations.NullMarked;
