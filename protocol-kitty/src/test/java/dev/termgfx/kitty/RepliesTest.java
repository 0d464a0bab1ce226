package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.Fault;
import dev.termgfx.core.Parsed;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
    private static final ImageId ID = ImageId.of(99);

    private static void assertWire(KittyReply reply, String wire) {
        assertThat(Wire.text(reply)).isEqualTo(wire);
        assertThat(KittyReplyParser.parse(Wire.bytes(wire))).isEqualTo(new Parsed<>(List.of(reply), List.of()));
    }

    private static KittyReply read(String wire) {
        return KittyReplyParser.parse(Wire.bytes(wire)).values().get(0);
    }

    @Test
    void eachKeyHasItsText() {
        assertWire(KittyReply.builder().id(ID).ok(), "<i=99;OK>");
        assertWire(KittyReply.builder().id(ID).number(ImageNumber.of(13)).ok(), "<i=99,I=13;OK>");
        assertWire(KittyReply.builder().id(ID).placementId(PlacementId.of(2)).ok(), "<i=99,p=2;OK>");
        assertWire(KittyReply.builder().id(ID).frame(FrameNumber.of(2)).ok(), "<i=99,r=2;OK>");
        assertWire(KittyReply.builder().id(ID).failure(ErrorCode.ENOENT, "id: 99; gone"), "<i=99;ENOENT:id: 99; gone>");
        assertWire(KittyReply.builder().id(ID).failure(ErrorCode.ECYCLE, ""), "<i=99;ECYCLE>");
    }

    @Test
    void anUnknownCodeIsKept() {
        var failure = (KittyReply.Failure) read("<i=1,p=2,r=3;ENOTSUPPORTED:no: really>");

        assertThat(List.of(failure.code().name(), failure.message())).containsExactly("ENOTSUPPORTED", "no: really");
        assertThat(failure.isOk()).isFalse();
        assertThat(failure.placementId()).contains(PlacementId.of(2));
        assertThat(failure.frame()).contains(FrameNumber.of(3));
    }

    @Test
    void kittysOwnSlipsAreRead() {
        assertThat(read("<,I=5,r=2;OK>").number()).contains(ImageNumber.of(5));
        assertThat(read("<,I=5,r=2;OK>").id()).isEmpty();
        assertThat(((KittyReply.Failure) read("<i=1;ENOENT:no frame\n>")).message())
                .isEqualTo("no frame?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<i=1>", "<i=1;>", "<i=1;:why>", "<i=x;OK>", "<a=q,i=1;AAAA>"})
    void aMalformedReplyIsAnErrorAndTheNextIsRead(String wire) {
        Parsed<KittyReply> parsed = KittyReplyParser.parse(Wire.bytes(wire + "\033_other\033\\<i=99;OK>"));

        assertThat(parsed.faults()).singleElement().matches(Fault::isError);
        assertThat(parsed.values()).containsExactly(KittyReply.builder().id(ID).ok());
    }
}
