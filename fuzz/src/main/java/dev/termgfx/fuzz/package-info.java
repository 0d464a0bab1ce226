/** What Jazzer feeds, and what must hold for every input. */
@NullMarked
package dev.termgfx.fuzz;

import org.jspecify.annotations.NullMarked;
