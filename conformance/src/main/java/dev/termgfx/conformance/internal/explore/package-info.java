/** Random programs, compared on two terminals and shrunk. Not API. */
@NullMarked
package dev.termgfx.conformance.internal.explore;

import org.jspecify.annotations.NullMarked;
