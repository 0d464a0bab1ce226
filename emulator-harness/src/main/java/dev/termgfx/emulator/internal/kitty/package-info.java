/**
 * The kitty graphics engine. A {@code GraphicsScreen} runs the chunks, which change an {@code ImageStore} and its
 * {@code Placements}; a {@code Scene} lays those out for the {@code Painter}. Wherever terminals differ, a {@code
 * Quirk} of the profile's {@code Dialect} decides. Not API.
 */
@NullMarked
package dev.termgfx.emulator.internal.kitty;

import org.jspecify.annotations.NullMarked;
