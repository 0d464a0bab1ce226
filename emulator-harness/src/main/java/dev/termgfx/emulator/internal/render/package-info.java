/** Turns the screen into pixels, with integer arithmetic and StrictMath, so that every machine gives the same. */
@NullMarked
package dev.termgfx.emulator.internal.render;

import org.jspecify.annotations.NullMarked;
