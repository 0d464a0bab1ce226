/** The rules of the kitty graphics protocol, one class a feature. */
@NullMarked
package dev.termgfx.conformance.rules.kitty;

import org.jspecify.annotations.NullMarked;
