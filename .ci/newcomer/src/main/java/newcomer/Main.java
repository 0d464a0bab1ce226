package newcomer;

import dev.termgfx.detect.Detector;
import dev.termgfx.display.Display;
import dev.termgfx.imaging.Images;
import dev.termgfx.kitty.ImageId;
import dev.termgfx.kitty.Kitty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Shows the picture named first, and writes what it detected and a kitty sequence to the file named second. */
public final class Main {
    public static void main(String[] arguments) throws IOException {
        var protocol = Detector.builder().build().detect().capabilities().protocol();
        try (Display display = Display.open()) {
            display.print(Images.read(Path.of(arguments[0])));
        }
        byte[] sequence = Kitty.place(ImageId.of(7)).build().toBytes();
        Files.writeString(Path.of(arguments[1]), protocol.value().name() + " " + new String(sequence, "US-ASCII"));
    }
}
