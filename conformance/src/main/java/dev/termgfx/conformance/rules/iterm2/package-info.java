/** The rules of iTerm2's inline images, one class a feature. */
@NullMarked
package dev.termgfx.conformance.rules.iterm2;

import org.jspecify.annotations.NullMarked;
