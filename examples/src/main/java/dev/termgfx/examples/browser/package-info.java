/** A full-screen image browser on JLine. */
@NullMarked
package dev.termgfx.examples.browser;

import org.jspecify.annotations.NullMarked;
