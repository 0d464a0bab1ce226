/** What {@code termgfx inspect} finds in a stream, and how it lists it. */
@NullMarked
package dev.termgfx.cli.inspect;

import org.jspecify.annotations.NullMarked;
