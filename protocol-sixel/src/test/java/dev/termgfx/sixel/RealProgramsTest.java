package dev.termgfx.sixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Parsed;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.Raster;
import dev.termgfx.imaging.Images;
import dev.termgfx.testing.Corpus;
import dev.termgfx.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our decoder on what other encoders write, and other decoders on what ours writes. */
class RealProgramsTest {
    @TempDir
    Path folder;

    private Raster photo;
    private String photoFile;

    @BeforeEach
    void cropAPhoto() throws IOException {
        photo = Images.read(Corpus.path("photos/kodim23.png")).crop(new PixelRect(160, 120, 240, 144));
        photoFile = folder.resolve("photo.png").toString();
        Images.writePng(photo, Path.of(photoFile));
    }

    static Raster sixel2png(byte[] sixel, Path folder) throws IOException {
        Path in = Files.write(folder.resolve("in.six"), sixel);
        Path out = folder.resolve("out.png");
        Programs.output("sixel2png", "-i", in.toString(), "-o", out.toString());
        return Images.read(out);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "img2sixel {}",
                "img2sixel -8 {}",
                "img2sixel -E size {}",
                "convert {} sixel:-",
                "chafa -f sixels --size 30x18 --stretch {}"
            })
    void readsWhatOthersWrite(String command) throws IOException {
        byte[] wire = Programs.output(command.replace("{}", photoFile).split(" "));
        Raster ours = SixelDecoder.decode(wire);
        assertThat(SixelParser.parse(wire).faults()).noneMatch(Fault::isError);
        assertThat(ours.size()).isEqualTo(photo.size());
        assertThat(Fidelity.psnr(photo, ours)).isGreaterThan(28);
        assertThat(Fidelity.worstWherePainted(ours, sixel2png(wire, folder))).isZero();
    }

    /** {@code sixel2png} cannot judge this one: it gets every colour above half lightness wrong. */
    @Test
    void readsHlsAsWellAsRgb() {
        Raster rgb = SixelDecoder.decode(Programs.output("img2sixel", photoFile));
        Raster hls = SixelDecoder.decode(Programs.output("img2sixel", "-t", "hls", photoFile));
        assertThat(Fidelity.psnr(rgb, hls)).isGreaterThan(38);
    }

    @Test
    void readsHighColourWhenPixelsKeepTheirColour() {
        SixelDecoder keeping = SixelDecoder.builder()
                .redefinition(SixelDecoder.Redefinition.KEEP)
                .build();
        Parsed<Raster> parsed = keeping.decodeAll(Programs.output("img2sixel", "-I", photoFile));
        assertThat(Arrays.stream(parsed.values().get(0).toArgb()).distinct().count())
                .isGreaterThan(256);
        // img2sixel sends part of the last band one band too low.
        PixelRect sound = new PixelRect(0, 0, photo.width(), photo.height() - 6);
        assertThat(Fidelity.psnr(photo.crop(sound), parsed.values().get(0).crop(sound)))
                .isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 16, 256})
    void sixel2pngReadsOurs(int colors) throws IOException {
        Raster odd = photo.crop(new PixelRect(0, 0, 237, 143));
        SixelImage ours = SixelEncoder.builder().colors(colors).build().encode(odd);
        assertThat(sixel2png(ours.toBytes(), folder)).isEqualTo(ours.toRaster());
    }

    @ParameterizedTest
    @CsvSource({"kodim03.png", "kodim23.png"})
    void pictureIsNearPngquantsInNoMoreBytesThanLibsixels(String name) throws IOException {
        Path file = Corpus.path("photos/" + name);
        Raster source = Images.read(file);
        Path quantized = folder.resolve("quantized.png");
        Programs.output("pngquant", "--output", quantized.toString(), "256", file.toString());
        SixelEncoder encoder = SixelEncoder.builder().build();
        double theirs =
                Fidelity.psnr(source, encoder.encode(Images.read(quantized)).toRaster());
        SixelImage ours = encoder.encode(source);
        assertThat(Fidelity.psnr(source, ours.toRaster())).isGreaterThan(theirs - 1.5);
        assertThat(ours.byteCount()).isLessThan(Programs.output("img2sixel", "-d", "fs", file.toString()).length);
    }
}
