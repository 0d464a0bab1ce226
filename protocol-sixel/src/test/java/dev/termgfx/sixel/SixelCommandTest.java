package dev.termgfx.sixel;

import static dev.termgfx.sixel.Wire.bytes;
import static dev.termgfx.sixel.Wire.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Rgba;
import dev.termgfx.imaging.color.Palette;
import dev.termgfx.sixel.SixelReply.ModeState;
import dev.termgfx.sixel.SixelReply.Reason;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SixelCommandTest {
    static Stream<Arguments> commands() {
        SixelImage image = Sixel.image()
                .aspectSelector(2)
                .background(SixelImage.Background.FILLED)
                .horizontalGrid(4)
                .size(new PixelSize(12, 7))
                .define(1, SixelColor.rgb(100, 50, 0))
                .define(2, SixelColor.hls(120, 50, 99))
                .select(1)
                .paint(0b111111, 12)
                .carriageReturn()
                .nextLine()
                .paint(1, 1)
                .build();
        return Stream.of(
                arguments(image, "\033P2;0;4q\"1;1;12;7#1;2;100;50;0#2;1;120;50;99#1!12~$-@\033\\"),
                arguments(Sixel.image().build(), "\033P9;1;0q\033\\"),
                arguments(Sixel.set(SixelMode.DISPLAY), "\033[?80h"),
                arguments(Sixel.reset(SixelMode.PRIVATE_REGISTERS), "\033[?1070l"),
                arguments(Sixel.query(SixelMode.CURSOR_RIGHT), "\033[?8452$p"),
                arguments(Sixel.query(GraphicsAttribute.COLOR_REGISTERS), "\033[?1;1;0S"),
                arguments(Sixel.reset(GraphicsAttribute.SIXEL_GEOMETRY), "\033[?2;2;0S"),
                arguments(Sixel.setColorRegisters(256), "\033[?1;3;256S"),
                arguments(Sixel.setGeometry(new PixelSize(800, 480)), "\033[?2;3;800;480S"),
                arguments(Sixel.queryMaximum(GraphicsAttribute.REGIS_GEOMETRY), "\033[?3;4;0S"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void commandHasItsWireText(SixelCommand command, String wire) {
        assertThat(text(command)).isEqualTo(wire);
        assertThat(SixelParser.parse(bytes(wire)).values()).containsExactly(command);
    }

    static Stream<Arguments> replies() {
        return Stream.of(
                arguments(new SixelReply.ColorRegisters(1024), "\033[?1;0;1024S"),
                arguments(
                        new SixelReply.Geometry(GraphicsAttribute.SIXEL_GEOMETRY, new PixelSize(994, 686)),
                        "\033[?2;0;994;686S"),
                arguments(new SixelReply.Refused(4, Reason.UNKNOWN_ITEM), "\033[?4;1;0S"),
                arguments(new SixelReply.Refused(2, Reason.UNKNOWN_ACTION), "\033[?2;2;0S"),
                arguments(new SixelReply.Refused(1, Reason.FAILURE), "\033[?1;3;0S"),
                arguments(new SixelReply.ModeReport(SixelMode.DISPLAY, ModeState.RESET), "\033[?80;2$y"),
                arguments(new SixelReply.ModeReport(SixelMode.PRIVATE_REGISTERS, ModeState.SET), "\033[?1070;1$y"),
                arguments(
                        new SixelReply.ModeReport(SixelMode.CURSOR_RIGHT, ModeState.NOT_RECOGNIZED), "\033[?8452;0$y"));
    }

    @ParameterizedTest
    @MethodSource("replies")
    void replyHasItsWireText(SixelReply reply, String wire) {
        assertThat(text(reply)).isEqualTo(wire);
        assertThat(SixelReplyParser.parse(bytes(wire)).values()).containsExactly(reply);
    }

    @Test
    void xtermsRefusalHasNoThirdParameter() {
        assertThat(SixelReplyParser.parse(bytes("\033[?2;3S\033[?25;1$y\033[0n"))
                        .values())
                .containsExactly(new SixelReply.Refused(2, Reason.FAILURE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"?1;0S", "?2;0;5S", "?9;0;5;5S", "?1;7;0S", "?80;9$y"})
    void malformedReplyIsAFault(String reply) {
        var parsed = SixelReplyParser.parse(bytes("ab\033[" + reply));
        assertThat(parsed.values()).isEmpty();
        assertThat(parsed.faults()).singleElement().asString().startsWith("error at byte 2");
    }

    @Test
    void oneSequenceMaySetManyModes() {
        assertThat(SixelParser.parse(bytes("\033[?25;80;8452h\033[80h")).values())
                .containsExactly(Sixel.set(SixelMode.DISPLAY), Sixel.set(SixelMode.CURSOR_RIGHT));
    }

    static Stream<Arguments> wrongValues() {
        return Stream.of(
                wrong("green", () -> SixelColor.rgb(0, 101, 0)),
                wrong("hue", () -> SixelColor.hls(361, 0, 0)),
                wrong("register", () -> Sixel.image().select(4096)),
                wrong("bits", () -> Sixel.image().paint(64, 1)),
                wrong("columns", () -> Sixel.image().paint(1, 0)),
                wrong("aspectSelector", () -> Sixel.image().aspectSelector(10)),
                wrong("count", () -> Sixel.setColorRegisters(1)),
                wrong("height", () -> Sixel.setGeometry(new PixelSize(1, 0))),
                wrong("colors", () -> SixelEncoder.builder().colors(1)),
                wrong("colors", () -> SixelEncoder.builder().colors(1025)),
                wrong("threads", () -> SixelEncoder.builder().threads(0)),
                wrong("alphaThreshold", () -> SixelEncoder.builder().alphaThreshold(256)),
                wrong(
                        "palette",
                        () -> SixelEncoder.builder()
                                .colors(2)
                                .palette(Palette.ofRgb(0, 1, 2))
                                .build()));
    }

    private static Arguments wrong(String field, ThrowingCallable call) {
        return arguments(field, call);
    }

    @ParameterizedTest
    @MethodSource("wrongValues")
    void wrongValueIsRefusedByName(String field, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageStartingWith(field);
    }

    @Test
    void everyPercentSurvivesEightBits() {
        for (int percent = 0; percent <= 100; percent++) {
            SixelColor color = SixelColor.rgb(percent, 0, 100);
            assertThat(SixelColor.of(color.toRgba())).isEqualTo(color);
        }
        assertThat(SixelColor.of(Rgba.of(1, 2, 254))).isEqualTo(SixelColor.rgb(0, 1, 100));
    }
}
