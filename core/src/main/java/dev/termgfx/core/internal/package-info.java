/** Helpers shared by the termgfx modules. Not API: anything here may change. */
@NullMarked
package dev.termgfx.core.internal;

import org.jspecify.annotations.NullMarked;
