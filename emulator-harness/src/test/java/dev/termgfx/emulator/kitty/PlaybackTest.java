package dev.termgfx.emulator.kitty;

import static dev.termgfx.emulator.kitty.Rig.BLUE;
import static dev.termgfx.emulator.kitty.Rig.BLUE_PIXEL;
import static dev.termgfx.emulator.kitty.Rig.GREEN;
import static dev.termgfx.emulator.kitty.Rig.GREEN_PIXEL;
import static dev.termgfx.emulator.kitty.Rig.RED;
import static dev.termgfx.emulator.kitty.Rig.RED_PIXEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Rgba;
import dev.termgfx.emulator.Profile;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private final Rig rig = new Rig(Profile.REFERENCE);

    @BeforeEach
    void redFor100GreenFor40BlueFor60() {
        rig.send("<a=T,i=1,c=1,r=1," + RED_PIXEL + "><a=a,i=1,r=1,z=100><a=f,i=1," + GREEN_PIXEL + "><a=f,i=1,z=60,"
                + BLUE_PIXEL + ">");
    }

    private Rgba after(long millis) {
        rig.terminal.advance(Duration.ofMillis(millis));
        return rig.colorAt(0, 0);
    }

    @Test
    void eachFrameShowsForExactlyItsGap() {
        assertThat(after(1000)).isEqualTo(RED);
        rig.send("<a=a,i=1,s=3>");

        assertThat(List.of(after(99), after(1), after(39), after(1), after(59), after(1)))
                .containsExactly(RED, GREEN, GREEN, BLUE, BLUE, RED);
    }

    @Test
    void aYearOfLoopsEndsOnTheRightFrame() {
        rig.send("<a=a,i=1,s=3>");

        assertThat(after(Duration.ofDays(365).toMillis() + 120)).isEqualTo(GREEN);
    }

    @Test
    void theLastLoopEndsOnTheLastFrame() {
        rig.send("<a=a,i=1,s=3,v=6>");

        assertThat(List.of(after(4 * 200 + 10), after(200), after(5000))).containsExactly(RED, BLUE, BLUE);
    }

    @Test
    void whileLoadingItWaitsAndThenGivesANewFrameItsWholeGap() {
        rig.send("<a=a,i=1,s=2>");
        assertThat(after(5000)).isEqualTo(BLUE);
        rig.send("<a=f,i=1," + RED_PIXEL + "><a=f,i=1," + GREEN_PIXEL + ">");

        assertThat(List.of(after(39), after(1))).containsExactly(RED, GREEN);
    }

    @Test
    void aGaplessFrameIsNeverShown() {
        rig.send("<a=a,i=1,r=2,z=-1,s=3>");

        assertThat(after(100)).isEqualTo(BLUE);
    }

    @Test
    void framesThatAreAllGaplessStandStill() {
        rig.send("<a=a,i=1,r=1,z=-1><a=a,i=1,r=2,z=-1><a=a,i=1,r=3,z=-1,s=3>");

        assertThat(after(1000)).isEqualTo(RED);
    }
}
