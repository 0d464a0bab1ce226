/** The wire layer of the protocol: keys, chunks and zlib. The emulator shares it. Not API. */
@NullMarked
package dev.termgfx.kitty.internal;

import org.jspecify.annotations.NullMarked;
