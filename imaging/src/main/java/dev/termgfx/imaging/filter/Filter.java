package dev.termgfx.imaging.filter;

import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Animation;

/** Changes a picture and keeps its size. Implementations must be thread-safe. */
@FunctionalInterface
public interface Filter {
    /** Returns the changed picture. */
    Raster apply(Raster image);

    /** Returns an animation whose frames are filtered as they are asked for. */
    default Animation apply(Animation animation) {
        return animation.map(this::apply);
    }

    /** Returns a filter that runs this one and then the next. */
    default Filter andThen(Filter next) {
        return image -> next.apply(apply(image));
    }
}
