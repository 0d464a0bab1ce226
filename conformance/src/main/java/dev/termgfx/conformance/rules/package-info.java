/** What a conformance rule is, and the interface through which it reaches a terminal. */
@NullMarked
package dev.termgfx.conformance.rules;

import org.jspecify.annotations.NullMarked;
