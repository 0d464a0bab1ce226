/** termgfx beside its peers, in one run. {@link dev.termgfx.benchmarks.Tables} prints the results. */
@NullMarked
package dev.termgfx.benchmarks;

import org.jspecify.annotations.NullMarked;
