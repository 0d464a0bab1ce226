package dev.termgfx.conformance.kitty;

import dev.termgfx.core.PixelSize;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;

/** Image data as wire text, made with the JDK alone, so that it shares no mistake with our writer. */
final class RandomData {
    private final Dice dice;
    private final int mistakePercent;

    RandomData(Dice dice, int mistakePercent) {
        this.dice = dice;
        this.mistakePercent = mistakePercent;
    }

    /** Returns a command with those keys and new pixels, in one chunk or several. */
    String command(String keys, PixelSize size, int format) {
        byte[] data =
                format == 100 ? png(picture(size, dice.chance(50))) : samples(picture(size, format == 32), format / 8);
        String all = keys + (format == 32 && dice.chance(30) ? "" : ",f=" + format);
        if (format != 100) {
            all += mistake()
                    ? dice.oneOf(",s=" + size.width(), ",s=10001,v=1", ",f=8,s=1,v=1")
                    : ",s=" + size.width() + ",v=" + size.height();
        }
        if (mistake()) {
            data = Arrays.copyOf(data, dice.oneOf(data.length / 2, data.length + 5, data.length + 40));
        }
        if (dice.chance(20)) {
            all += ",o=z" + (format == 100 && !mistake() ? ",S=" + data.length : "");
            data = mistake() ? data : deflate(data);
        } else if (format == 100 && mistake()) {
            data[1] = 'X';
        }
        return chunks(all, Base64.getEncoder().encodeToString(data));
    }

    private boolean mistake() {
        return dice.chance(mistakePercent);
    }

    private String chunks(String keys, String text) {
        int length = dice.chance(20) ? 4 * dice.between(Math.min(1024, text.length() / 16 + 1), 1024) : 4096;
        if (text.length() <= length) {
            return "\033_G" + keys + ";" + (dice.chance(20) ? text.replace("=", "") : text) + "\033\\";
        }
        String repeated = keys.startsWith("a=f") ? "a=f," : "";
        var wire = new StringBuilder();
        for (int at = 0; at < text.length(); at += length) {
            boolean last = at + length >= text.length();
            wire.append("\033_G").append(at == 0 ? keys + "," : repeated).append(last ? "m=0" : "m=1");
            wire.append(at > 0 ? dice.maybe(3, 'q', dice.between(1, 2)) : "");
            wire.append(';')
                    .append(text, at, Math.min(text.length(), at + length))
                    .append("\033\\");
            wire.append(!last && dice.chance(3) ? "\033[2C" : "");
        }
        return wire.toString();
    }

    private BufferedImage picture(PixelSize size, boolean withAlpha) {
        var picture = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        int across = dice.oneOf(1, 1, 2, 3, 5);
        int down = dice.oneOf(1, 1, 2, 3, 5);
        int[] blocks = new int[across * down];
        boolean translucent = withAlpha && dice.chance(50);
        Arrays.setAll(
                blocks,
                i -> (translucent ? dice.oneOf(255, 0, 128, dice.between(0, 255)) : 255) << 24
                        | dice.between(0, 0xFFFFFF));
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                picture.setRGB(x, y, blocks[y * down / size.height() * across + x * across / size.width()]);
            }
        }
        return picture;
    }

    private static byte[] samples(BufferedImage picture, int channels) {
        var samples = new ByteArrayOutputStream();
        for (int argb : picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth())) {
            samples.write(
                    ByteBuffer.allocate(4).putInt(Integer.rotateLeft(argb, 8)).array(), 0, channels);
        }
        return samples.toByteArray();
    }

    private static byte[] png(BufferedImage picture) {
        var png = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private static byte[] deflate(byte[] data) {
        try (var deflated = new DeflaterInputStream(new ByteArrayInputStream(data))) {
            return deflated.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
