/** What the packages of this module share among themselves. */
@NullMarked
package dev.termgfx.imaging.internal;

import org.jspecify.annotations.NullMarked;
