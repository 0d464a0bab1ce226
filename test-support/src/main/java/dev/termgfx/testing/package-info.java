/** What the project's own tests need from outside it: files and programs. */
@NullMarked
package dev.termgfx.testing;

import org.jspecify.annotations.NullMarked;
