/** What the runner and the launchers share. Not API. */
@NullMarked
package dev.termgfx.conformance.internal;

import org.jspecify.annotations.NullMarked;
