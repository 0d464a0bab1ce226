/** The rules for the queries that a program uses to find out what its terminal can draw. */
@NullMarked
package dev.termgfx.conformance.rules.query;

import org.jspecify.annotations.NullMarked;
