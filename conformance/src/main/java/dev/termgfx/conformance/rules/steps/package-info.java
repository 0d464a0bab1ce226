/** The steps that rules are written in: text to send, and replies, cursor positions and pictures to expect. */
@NullMarked
package dev.termgfx.conformance.rules.steps;

import org.jspecify.annotations.NullMarked;
