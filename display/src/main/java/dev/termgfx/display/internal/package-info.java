/** The built-in back ends. Not exported. */
@NullMarked
package dev.termgfx.display.internal;

import org.jspecify.annotations.NullMarked;
