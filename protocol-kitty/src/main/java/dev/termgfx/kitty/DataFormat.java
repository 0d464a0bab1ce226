package dev.termgfx.kitty;

import dev.termgfx.kitty.internal.DataKeys;

/** How image data is laid out (key {@code f}). Immutable and thread-safe. */
public enum DataFormat {
    /** Three bytes a pixel, sRGB ({@code f=24}). */
    RGB(DataKeys.RGB),
    /** Four bytes a pixel, sRGB with straight alpha ({@code f=32}). */
    RGBA(DataKeys.RGBA),
    /** A PNG file ({@code f=100}). */
    PNG(DataKeys.PNG);

    final int code;

    DataFormat(int code) {
        this.code = code;
    }
}
