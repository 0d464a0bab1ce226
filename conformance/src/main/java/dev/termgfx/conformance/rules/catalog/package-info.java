/** The list of all rules. */
@NullMarked
package dev.termgfx.conformance.rules.catalog;

import org.jspecify.annotations.NullMarked;
