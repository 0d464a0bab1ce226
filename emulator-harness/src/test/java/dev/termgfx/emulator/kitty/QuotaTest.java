package dev.termgfx.emulator.kitty;

import static dev.termgfx.emulator.kitty.Rig.RED_PIXEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Emulator;
import dev.termgfx.emulator.Profile;
import dev.termgfx.kitty.ImageId;
import dev.termgfx.kitty.Kitty;
import dev.termgfx.kitty.Quiet;
import dev.termgfx.testing.Programs;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuotaTest {
    private static Rig limitedTo(Limit limit, long maximum) {
        return new Rig(Emulator.builder().limits(Limits.defaults().with(limit, maximum)));
    }

    @Test
    void transientImagesGoFirstThenUnplacedThenTheOldestShown() {
        Rig rig = limitedTo(Limit.STORAGE_BYTES, 12);
        rig.send("<a=T,i=1," + RED_PIXEL + "><i=2," + RED_PIXEL + "><i=3,N=1," + RED_PIXEL + ">");

        rig.send("<a=T,i=4," + RED_PIXEL + ">");
        assertThat(rig.storedIds()).containsExactly(1L, 2L, 4L);
        rig.send("<a=T,i=5," + RED_PIXEL + ">");
        assertThat(rig.storedIds()).containsExactly(1L, 4L, 5L);
        rig.send("<a=T,i=6," + RED_PIXEL + ">");
        assertThat(rig.storedIds()).containsExactly(4L, 5L, 6L);
    }

    @Test
    void anImageLargerThanTheQuotaEvictsNothing() {
        Rig rig = limitedTo(Limit.STORAGE_BYTES, 7);

        assertThat(rig.send("<i=1,q=1," + RED_PIXEL + "><i=2,f=24,s=2,v=1;AAAAAAAA>"))
                .contains("i=2;ENOSPC", "STORAGE_BYTES");
        assertThat(rig.storedIds()).containsExactly(1L);
    }

    @Test
    void placementsAndFramesStopAtTheirLimits() {
        assertThat(limitedTo(Limit.PLACEMENTS, 2).send("<a=T,i=1,q=1," + RED_PIXEL + "><a=p,i=1><a=p,i=1>"))
                .startsWith("<i=1;OK><i=1;ENOSPC")
                .contains("PLACEMENTS");
        assertThat(limitedTo(Limit.FRAMES, 2)
                        .send("<i=1,q=1," + RED_PIXEL + ">" + ("<a=f,i=1," + RED_PIXEL + ">").repeat(2)))
                .startsWith("<i=1,r=2;OK><i=1,r=3;ENOSPC")
                .contains("FRAMES");
    }

    @Test
    void deletingGivesEveryByteBack() {
        for (Profile profile : List.of(Profile.REFERENCE, Profile.KITTY)) {
            var rig = new Rig(profile);
            rig.send("<a=T,i=1,f=24,s=4,v=1;AAAAAAAAAAAAAAAA>"
                    + ("<a=f,i=1,c=1," + RED_PIXEL + "><a=f,i=1,r=2," + RED_PIXEL + "><a=c,i=1,r=2,c=1>").repeat(40));
            assertThat(rig.image(1).frames()).hasSize(41);

            rig.send("<a=a,i=1,c=7><a=d,d=f,i=1><a=d,d=I,i=1>");
            assertThat(rig.terminal.kitty().storedBytes()).isZero();
        }
    }

    @Test
    void in256MegabytesWhatPeopleBringWorksAndFloodsStopAtALimit() {
        String report = new String(Programs.output(Programs.java("-Xmx256m", Scenes.class)), StandardCharsets.UTF_8);

        assertThat(report.lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("4K frames: <i=1;OK>"),
                        line -> assertThat(line).isEqualTo("1000 frames: <i=1,r=1000;OK>"),
                        line -> assertThat(line).startsWith("absurd size:").contains("EFBIG", "PIXELS"),
                        line -> assertThat(line).startsWith("endless chunks:").contains("EFBIG", "PAYLOAD_BYTES"),
                        line -> assertThat(line)
                                .startsWith("a million placements:")
                                .contains("ENOSPC", "PLACEMENTS"),
                        line -> assertThat(line).startsWith("a million frames:").contains("ENOSPC"),
                        line -> assertThat(line).isEqualTo("many images: <i=1,I=1;OK>"));
    }

    static final class Scenes {
        public static void main(String[] arguments) {
            var rig = new Rig(Profile.REFERENCE);
            Raster frame = Raster.filled(3840, 2160, Rgba.TRANSPARENT);
            for (int i = 0; i < 2; i++) {
                rig.terminal.write(Kitty.transmitAndPlace(frame)
                        .id(ImageId.of(1))
                        .quiet(Quiet.SILENT)
                        .build());
            }
            System.out.println("4K frames: " + rig.send("<a=p,i=1>"));
            String large = new String(
                    Kitty.transmit(Raster.filled(1000, 1000, Rig.RED))
                            .id(ImageId.of(1))
                            .compressed()
                            .build()
                            .toBytes(),
                    StandardCharsets.US_ASCII);
            flood(
                    "1000 frames",
                    large,
                    "<a=f,i=1,c=1,q=2," + RED_PIXEL + ">",
                    998,
                    "<a=f,i=1,c=999," + RED_PIXEL + ">");
            flood("absurd size", "", "", 0, "<i=1,s=100000,v=100000,m=1>");
            flood("endless chunks", "<i=1,f=100,m=1>", "<m=1;" + "A".repeat(4096) + ">", 20_000, "<m=0>");
            flood("a million placements", large, "<a=p,i=1,C=1,q=2>", 1_000_000, "<a=p,i=1>");
            flood(
                    "a million frames",
                    large,
                    "<a=f,i=1,q=2," + RED_PIXEL + ">",
                    1_000_000,
                    "<a=f,i=1," + RED_PIXEL + ">");
            flood("many images", "", "<a=T,C=1," + RED_PIXEL + ">", 100_000, "<I=1," + RED_PIXEL + ">");
        }

        private static void flood(String name, String start, String repeated, int times, String end) {
            var rig = new Rig(Profile.REFERENCE);
            rig.send(start);
            byte[] piece = Rig.wire(repeated).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < times; i++) {
                rig.terminal.write(piece);
            }
            rig.terminal.screenshot();
            System.out.println(name + ": " + rig.send(end));
        }
    }
}
