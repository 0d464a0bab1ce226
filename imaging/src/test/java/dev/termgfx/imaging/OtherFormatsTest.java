package dev.termgfx.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    @TempDir
    Path folder;

    @Test
    void allEightOrientationsComeUpright() throws IOException {
        Raster upright = thumbnail(Images.read(Corpus.path("exif/Landscape_1.jpg")));
        for (int orientation = 2; orientation <= 8; orientation++) {
            ImageFile file = ImageFile.open(Corpus.path("exif/Landscape_" + orientation + ".jpg"));
            assertThat(file.size()).hasToString("1800x1200");
            assertThat(file.isStoredUpright()).isFalse();
            // The photos differ only in the digit that is printed on them.
            assertThat(Pictures.meanDifference(thumbnail(file.read()), upright)).isLessThan(1);
        }
    }

    @Test
    void aProgressiveJpegIsWhatImageMagickDecodes() throws IOException {
        Path file = Corpus.path("formats/progressive-cat.jpg");
        Raster image = Images.read(file);
        assertThat(Pictures.meanDifference(
                        image, Pictures.magick(file, image.size()).get(0)))
                .isLessThan(0.5);
    }

    @Test
    void anApngIsWhatFfmpegComposes() throws IOException {
        Path file = Corpus.path("formats/apng-ball.png");
        Animation animation = Images.readAnimation(file);
        byte[] rgba = Programs.output(
                "ffmpeg", "-i", file.toString(), "-vsync", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgba", "-");
        List<Raster> expected = Pictures.frames(rgba, animation.size());
        assertThat(animation.frameCount()).isEqualTo(expected.size()).isEqualTo(20);
        assertThat(animation.duration(0)).hasMillis(75);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(Pictures.largestDifference(animation.frame(i), expected.get(i)))
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "jpg, -colorspace Gray, 0.5",
        "jpg, -colorspace CMYK, 1",
        "jpg, -sampling-factor 4:2:0 -interlace JPEG, 0.5",
        "bmp, -type TrueColor, 0",
        "bmp3, -colors 16, 0",
        "bmp3, -colors 200 -compress RLE, 0",
        "bmp2, -monochrome, 0",
        "bmp, -alpha set -channel A -fx i/w, 0",
        "tiff, -compress LZW, 0",
        "tiff, -compress Zip -depth 16 -define tiff:endian=msb, 0",
        "tiff, -colorspace Gray -depth 8, 0",
        "tiff, -colors 100 -depth 8, 0",
        "tiff, -monochrome -compress Group4, 0",
        "tiff, -alpha set -channel A -fx i/w, 0",
        "tiff, -define tiff:tile-geometry=32x32, 0",
        "tiff, -orient right-top, 0",
        "tiff, -colorspace CMYK, 1",
        "tiff, -compress JPEG, 0.5"
    })
    void aFileIsReadAsImageMagickReadsItWhateverItsName(String format, String options, double tolerance)
            throws IOException {
        Path source = Files.write(folder.resolve("in.png"), Images.toPng(thumbnail(Pictures.photo())));
        Path file = folder.resolve("misnamed");
        Programs.output(Stream.of(
                        Stream.of("convert", source.toString()),
                        Stream.of(options.split(" ")),
                        Stream.of(format + ":" + file))
                .flatMap(words -> words)
                .toArray(String[]::new));
        Raster image = Images.read(file);
        Raster expected = Pictures.magick(file, image.size(), "-auto-orient", "-colorspace", "sRGB")
                .get(0);
        assertThat(Pictures.meanDifference(image, expected)).isLessThanOrEqualTo(tolerance);
    }

    @Test
    void theProfileOfAJpegIsConvertedToSrgb() throws IOException {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Path profile = Files.write(folder.resolve("linear.icc"), linear);
        byte[] jpeg = Programs.output(
                "convert", "-size", "8x8", "xc:#804020", "-profile", profile.toString(), "-quality", "100", "jpg:-");
        Raster encoded = Raster.filled(8, 8, Rgba.of(188, 137, 99));
        assertThat(Pictures.largestDifference(Images.read(jpeg), encoded)).isLessThanOrEqualTo(2);
    }

    @Test
    void aWrittenJpegIsCloseToItsSource() throws IOException {
        assertThat(Pictures.meanDifference(Images.read(Images.toJpeg(Pictures.photo(), 90)), Pictures.photo()))
                .isLessThan(2);
    }

    @Test
    void theHeaderGivesFormatSizeAndFrameCount() throws IOException {
        assertThat(ImageFile.open(Corpus.path("gif/animation.gif"))).hasToString("GIF 2x2, 4 frames");
        assertThat(ImageFile.open(Corpus.path("photos/kodim01.png"))).hasToString("PNG 768x512");
    }

    @Test
    void java2dGivesBackWhatItGotAndGreysStayAsTheyAre() {
        for (Raster image : List.of(Pictures.noise(9, 5, 1), Pictures.opaqueNoise(9, 5, 1))) {
            assertThat(BufferedImages.toRaster(BufferedImages.fromRaster(image)))
                    .isEqualTo(image);
        }
        var gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        gray.getRaster().setSample(0, 0, 0, 100);
        assertThat(BufferedImages.toRaster(gray)).isEqualTo(Pictures.gray(1, 1, 100));
    }

    private static Raster thumbnail(Raster image) {
        return Rasters.resize(image, new PixelSize(90, 60), Resampling.BOX);
    }
}
