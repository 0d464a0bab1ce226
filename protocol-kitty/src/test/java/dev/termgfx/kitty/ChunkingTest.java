package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkingTest {
    private static final ImageId ID = ImageId.of(7);

    private static ImageData row(byte[] rgb) {
        return ImageData.rgb(new PixelSize(rgb.length / 3, 1), Payload.of(rgb));
    }

    @Test
    void oneFullChunkHasNoMoreKey() {
        assertThat(Wire.text(Kitty.transmit(row(new byte[3072])).build()))
                .isEqualTo("<a=t,f=24,s=1024,v=1;" + "A".repeat(4096) + ">");
    }

    @Test
    void onePixelMoreMakesTwoChunks() {
        assertThat(Wire.text(Kitty.transmit(row(new byte[3075])).build()))
                .isEqualTo("<a=t,f=24,s=1025,v=1,m=1;" + "A".repeat(4096) + "><m=0;AAAA>");
    }

    @Test
    void laterChunksRepeatOnlyQuietAndTheFrameActionAndOnlyTheLastIsPadded() {
        Raster clear = Raster.filled(1537, 1, Rgba.TRANSPARENT);
        String full = "A".repeat(4096);

        assertThat(Wire.text(Kitty.transmitFrame(ID, clear).quiet(Quiet.SILENT).build()))
                .isEqualTo("<a=f,i=7,f=32,s=1537,v=1,q=2,m=1;" + full + "><a=f,q=2,m=1;" + full
                        + "><a=f,q=2,m=0;AAAAAA==>");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3069, 3072, 3075, 6144, 30_000})
    void aStreamABufferAndAnArrayGetTheSameBytes(int length) throws IOException {
        byte[] rgb = Wire.noise(length);
        Transmit fromRaster = Kitty.transmit(Raster.ofRgb(length / 3, 1, rgb)).build();
        Payload stream = Payload.stream(new ByteArrayInputStream(rgb));
        var out = new ByteArrayOutputStream();
        Kitty.transmit(ImageData.rgb(new PixelSize(length / 3, 1), stream))
                .build()
                .writeTo(out);
        ByteBuf buffer = Unpooled.buffer(1);
        fromRaster.writeTo(buffer);

        assertThat(out.toByteArray())
                .isEqualTo(Kitty.transmit(row(rgb)).build().toBytes())
                .isEqualTo(fromRaster.toBytes());
        assertThat(buffer).isEqualTo(Unpooled.wrappedBuffer(out.toByteArray()));
        assertThat(buffer.release()).isTrue();
    }

    @Test
    void aStreamIsWrittenAsItIsRead() throws IOException {
        var source = new ByteArrayInputStream(new byte[300_000]);
        var unreadAtFirstWrite = new ArrayList<Integer>();
        Transmit command = Kitty.transmit(ImageData.rgb(new PixelSize(1000, 100), Payload.stream(source)))
                .build();
        command.writeTo(new OutputStream() {
            @Override
            public void write(int value) {
                if (unreadAtFirstWrite.isEmpty()) {
                    unreadAtFirstWrite.add(source.available());
                }
            }
        });

        assertThat(unreadAtFirstWrite).containsExactly(300_000 - 2 * 3072);
        assertThatThrownBy(command::toBytes)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("only once");
    }

    @Test
    void aCompressedStreamInflatesToItsPixels() {
        byte[] rgb = Wire.noise(30_000);
        ImageData data = ImageData.rgb(new PixelSize(100, 100), Payload.stream(new ByteArrayInputStream(rgb)));

        var sent = (Transmit)
                KittyParser.parse(Kitty.transmit(data).compressed().build().toBytes())
                        .values()
                        .get(0);

        assertThat(sent.data().payload().isCompressed()).isTrue();
        assertThat(sent.data().bytes())
                .hasValueSatisfying(bytes -> assertThat(bytes).isEqualTo(rgb));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<s=2,v=1,f=24,m=1;AQID><m=0;BAUG>",
                "<s=2,v=1,f=24,m=1><m=1;AQID><m=1;BAUG><m=0>",
                "<s=2,v=1,f=24,m=1;AQID>text\r\n\033[2C\033_other\033\\<;BAUG>",
                "<s=2,v=1,f=24,m=1;AQ==><m=1;AgM=><m=0;BAUG>",
                "<s=2,v=1,f=24,m=1;AQ><m=0;AgMEBQY>",
                "<a=t,s=2,v=1,f=24,m=1;AQID><a=t,s=2,v=1,f=24,m=0;BAUG>"
            })
    void everyStyleOfChunkingIsPutTogether(String wire) {
        assertThat(Wire.parse(wire).values())
                .containsExactly(
                        Kitty.transmit(row(new byte[] {1, 2, 3, 4, 5, 6})).build());
    }

    @Test
    void quietInALaterChunkCounts() {
        assertThat(Wire.parse("<s=2,v=1,f=24,m=1;AQID><m=0,q=2;BAUG>")
                        .values()
                        .get(0)
                        .quiet())
                .isEqualTo(Quiet.SILENT);
    }
}
