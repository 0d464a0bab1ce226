package dev.termgfx.display;

import dev.termgfx.core.PixelRect;

/**
 * A rectangle of a view to encode, and the key of the result in the cache.
 *
 * @param area in the view's pixels, from the corner of a cell
 * @param onLastRow whether the area ends on the screen's last row, where drawing too much would scroll
 */
record Request(View view, PixelRect area, boolean onLastRow) {
    static Request whole(View view) {
        return new Request(view, view.bounds(), false);
    }
}
