package dev.termgfx.fuzz;

import dev.termgfx.core.PixelSize;
import dev.termgfx.imaging.Animation;
import dev.termgfx.imaging.ImageException;
import dev.termgfx.imaging.ImageFile;

/** The image containers and their decoders. */
final class ImageFiles {
    private static final int FRAMES_READ = 4;

    private ImageFiles() {}

    static void check(byte[] input) {
        try {
            ImageFile file = ImageFile.of(input, Target.LIMITS);
            file.read(new PixelSize(5, 3));
            Target.expectEqual(file.size(), file.read().size(), "the header gives the size");
            Animation animation = file.animation();
            for (int i = 0; i < Math.min(FRAMES_READ, animation.frameCount()); i++) {
                Target.expectEqual(animation.size(), animation.frame(i).size(), "frames are whole");
            }
        } catch (ImageException refused) {
            Target.expectEqual(-1, String.valueOf(refused.getMessage()).indexOf(0x1B), "a message has no ESC");
        }
    }
}
