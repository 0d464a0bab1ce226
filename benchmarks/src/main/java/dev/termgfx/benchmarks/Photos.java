package dev.termgfx.benchmarks;

import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import dev.termgfx.imaging.Rasters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sets of test pictures. */
public enum Photos {
    SMALL(768, 504, "kodim01", "kodim03", "kodim05", "kodim13", "kodim20", "kodim23"),
    LARGE(1920, 1080, "Dune", "Garden", "RainDrops"),
    OTHER(1920, 1080, "Blinds", "LadyBird", "TwoWings", "Wood");

    private final int width;
    private final int height;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Photos(int width, int height, String... names) {
        this.width = width;
        this.height = height;
        this.names = List.of(names);
    }

    int count() {
        return names.size();
    }

    Path file(int index) {
        return this == SMALL
                ? Path.of(System.getProperty("termgfx.corpus"), "photos", names.get(index) + ".png")
                : Path.of("/usr/share/backgrounds/mate/nature", names.get(index) + ".jpg");
    }

    Raster load(int index) throws IOException {
        return cover(Images.read(file(index)), width, height);
    }

    List<Raster> load() throws IOException {
        List<Raster> photos = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            photos.add(load(i));
        }
        return photos;
    }

    /** Scales to cover the size, and crops to it around the middle. */
    static Raster cover(Raster photo, int width, int height) {
        double scale = Math.max((double) width / photo.width(), (double) height / photo.height());
        var size = new PixelSize((int) Math.ceil(photo.width() * scale), (int) Math.ceil(photo.height() * scale));
        return Rasters.resize(photo, size)
                .crop(new PixelRect((size.width() - width) / 2, (size.height() - height) / 2, width, height));
    }
}
