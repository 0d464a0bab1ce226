package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelPosition;
import dev.termgfx.core.PixelRect;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuildersRefuseTest {
    private static final ImageId ID = ImageId.of(7);
    private static final Raster PIXEL = Raster.filled(1, 1, Rgba.BLACK);
    private static final PixelSize SIZE = new PixelSize(2, 2);

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake("image id", () -> ImageId.of(0)),
                mistake("image number", () -> ImageNumber.of(1L << 32)),
                mistake("placement id", () -> PlacementId.of(-1)),
                mistake("frame number", () -> FrameNumber.of(0)),
                mistake(
                        "must not both",
                        () -> Kitty.transmit(PIXEL)
                                .id(ID)
                                .number(ImageNumber.of(1))
                                .build()),
                mistake("columns", () -> Kitty.place(ID).columns(0)),
                mistake("rows", () -> Kitty.place(ID).rows(-1)),
                mistake("source x", () -> Kitty.place(ID).source(new PixelRect(-1, 0, 1, 1))),
                mistake("source height", () -> Kitty.place(ID).source(new PixelRect(0, 0, 1, 0))),
                mistake("cell offset y", () -> Kitty.place(ID).cellOffset(new PixelPosition(0, -1))),
                mistake(
                        "virtual",
                        () -> Kitty.place(ID).virtual().relativeTo(ID).build()),
                mistake(
                        "parentOffset",
                        () -> Kitty.place(ID)
                                .parentOffset(new CellPosition(1, 0))
                                .build()),
                mistake(
                        "placementId",
                        () -> Kitty.transmitAndPlace(PIXEL)
                                .placementId(PlacementId.of(1))
                                .build()),
                mistake("gap", () -> Kitty.transmitFrame(ID, PIXEL).gap(Duration.ofNanos(5))),
                mistake("gap", () -> Kitty.animate(ID).gap(FrameNumber.ROOT, Duration.ofDays(30))),
                mistake(
                        "baseFrame",
                        () -> Kitty.transmitFrame(ID, PIXEL)
                                .edit(FrameNumber.ROOT)
                                .baseFrame(FrameNumber.ROOT)
                                .build()),
                mistake("loops", () -> Kitty.animate(ID).loops(0)),
                mistake("first id", () -> new DeleteSelector.IdRange(ID, ImageId.of(6))),
                mistake("column", () -> new DeleteSelector.AtCell(new CellPosition(-1, 0))),
                mistake("take 12 bytes, but the data has 11", () -> ImageData.rgb(SIZE, Payload.of(new byte[11]))),
                mistake("not a PNG", () -> ImageData.png(new byte[40])),
                mistake(
                        "not zlib",
                        () -> ImageData.rgb(SIZE, Payload.of(new byte[12]).alreadyCompressed())),
                mistake("tty-graphics-protocol", () -> Payload.temporaryFile(Path.of("/tmp/picture"))),
                mistake("name", () -> Payload.sharedMemory("")),
                mistake("offset", () -> Payload.of(new byte[1]).withOffset(1)),
                mistake(
                        "compressed",
                        () -> ImageData.png(Payload.sharedMemory("/a")).compressed()),
                mistake(
                        "compressed",
                        () -> ImageData.png(Payload.stream(InputStream.nullInputStream()))
                                .compressed()),
                mistake("message", () -> KittyReply.builder().failure(ErrorCode.EINVAL, "\033\\")),
                mistake("error code", () -> new ErrorCode("OK")),
                mistake(
                        "rows",
                        () -> Kitty.placeholders(ID, new GridSize(1, 298)).build()),
                mistake("area", () -> Kitty.placeholders(ID, new GridSize(2, 2)).area(new CellRect(1, 1, 2, 1))),
                mistake(
                        "placement id",
                        () -> Kitty.placeholders(ID, new GridSize(1, 1)).placementId(PlacementId.of(1 << 24))));
    }

    private static Arguments mistake(String named, Supplier<Object> attempt) {
        return arguments(named, attempt);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void aWrongValueIsRefusedByName(String named, Supplier<Object> attempt) {
        assertThatIllegalArgumentException().isThrownBy(attempt::get).withMessageContaining(named);
    }
}
