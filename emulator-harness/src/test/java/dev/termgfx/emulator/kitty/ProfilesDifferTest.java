package dev.termgfx.emulator.kitty;

import static dev.termgfx.emulator.kitty.Rig.BLUE;
import static dev.termgfx.emulator.kitty.Rig.BLUE_PIXEL;
import static dev.termgfx.emulator.kitty.Rig.GREEN_PIXEL;
import static dev.termgfx.emulator.kitty.Rig.RED;
import static dev.termgfx.emulator.kitty.Rig.RED_PIXEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Profile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference keeps to the specification where real kitty does not. */
class ProfilesDifferTest {
    private final Rig reference = new Rig(Profile.REFERENCE);
    private final Rig kitty = new Rig(Profile.KITTY);

    private List<String> replies(String wire) {
        return List.of(reference.send(wire), kitty.send(wire));
    }

    @Test
    void aPlacementThatFailsAfterItsTransferIsReported() {
        assertThat(replies("<a=T,i=1,P=9," + RED_PIXEL + ">"))
                .containsExactly("<i=1;ENOPARENT:the parent image 9 does not exist>", "<i=1;OK>");
    }

    @Test
    void aFrameInChunksAndAQueryInChunksAreAnswered() {
        assertThat(replies("<i=1,q=1," + RED_PIXEL
                        + "><a=f,i=1,f=24,s=1,v=1,m=1><a=f,m=0;AAAA><a=q,i=2,f=24,s=1,v=1,m=1><m=0;AAAA>"))
                .containsExactly("<i=1,r=2;OK><i=2;OK>", "");
    }

    @Test
    void theUsageHintIsKnown() {
        assertThat(replies("<i=1,N=1," + RED_PIXEL + ">")).containsExactly("<i=1;OK>", "");
    }

    @Test
    void theCursorMovesByTheRowsThatTheImageCovers() {
        assertThat(replies("<a=T,f=24,s=1,v=8;" + "A".repeat(32) + ">\033[6n"))
                .containsExactly("\033[1;2R", "\033[4;2R");
    }

    @Test
    void theHigherIdIsOnTop() {
        replies("<a=T,i=2,c=9,r=5,C=1,f=24,s=3,v=3;" + "/wAA".repeat(9) + "><a=T,i=1,c=9,r=5,C=1,f=24,s=3,v=3;"
                + "AAD/".repeat(9) + ">");

        assertThat(List.of(reference.colorAt(4, 2), kitty.colorAt(4, 2))).containsExactly(RED, BLUE);
    }

    @Test
    void aFrameKeepsWhatItsBaseHeldWhenItWasMade() {
        replies("<i=1,f=24,s=2,v=1;/wAA/wAA><a=f,i=1,c=1,x=1," + GREEN_PIXEL + "><a=f,i=1,r=1," + BLUE_PIXEL + ">");

        assertThat(Stream.of(reference, kitty)
                        .map(rig -> rig.image(1).frames().get(1).raster().color(0, 0)))
                .containsExactly(RED, BLUE);
    }

    @Test
    void aScaledImageIsClippedAtTheMarginAndNotDropped() {
        replies("\033[2;5r\033[2H<a=T,c=1,r=2,f=24,s=1,v=2;/wAAAAD/>\033[S");

        assertThat(List.of(reference.colorAt(0, 0), reference.colorAt(0, 1))).containsExactly(Rgba.BLACK, BLUE);
        assertThat(kitty.placedCells()).isEmpty();
    }

    @Test
    void aRelativePlacementGoesWithItsParentAtOnce() {
        replies("<a=T,i=1," + RED_PIXEL + "><a=T,i=2,P=1," + RED_PIXEL + ">");

        assertThat(replies("<a=d,d=i,i=1><a=p,i=2>"))
                .satisfiesExactly(
                        reply -> assertThat(reply).contains("ENOENT"),
                        reply -> assertThat(reply).isEqualTo("<i=2;OK>"));
    }

    @Test
    void aDerivedProfileLacksWhatItWasToldToLack() {
        KittyBehavior behavior =
                KittyBehavior.REFERENCE.without(KittyFeature.COMPRESSION).without(KittyFeature.ANIMATION);
        var rig = new Rig(Profile.REFERENCE.toBuilder().kitty(behavior).build());

        assertThat(rig.send("<a=q,i=1,o=z," + RED_PIXEL + ">")).contains("EINVAL", "COMPRESSION");
        assertThat(rig.send("<i=1,q=1," + RED_PIXEL + "><a=f,i=1," + RED_PIXEL + ">"))
                .isEmpty();
        assertThat(behavior.with(KittyFeature.ANIMATION).with(KittyFeature.COMPRESSION))
                .isEqualTo(KittyBehavior.REFERENCE);
    }
}
