/**
 * The kitty graphics protocol: build, write and parse its commands, replies and Unicode placeholders.
 *
 * <p>{@link dev.termgfx.kitty.Kitty} starts every builder. A command is an immutable value that writes itself, in chunks
 * where needed. {@link dev.termgfx.kitty.KittyParser} reads commands back and reports what breaks the specification;
 * {@link dev.termgfx.kitty.KittyReplyParser} reads what the terminal answers. Nothing here touches a terminal.
 */
@NullMarked
package dev.termgfx.kitty;

import org.jspecify.annotations.NullMarked;
