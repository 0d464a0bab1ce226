/** The rules of sixel graphics, one class a feature. */
@NullMarked
package dev.termgfx.conformance.rules.sixel;

import org.jspecify.annotations.NullMarked;
