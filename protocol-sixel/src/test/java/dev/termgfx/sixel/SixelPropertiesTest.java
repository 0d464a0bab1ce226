package dev.termgfx.sixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.EscapeListener;
import dev.termgfx.core.EscapeParser;
import dev.termgfx.core.Fault;
import dev.termgfx.core.Limit;
import dev.termgfx.core.Limits;
import dev.termgfx.core.ParseListener;
import dev.termgfx.core.PixelSize;
import dev.termgfx.core.Raster;
import dev.termgfx.sixel.internal.Percent;
import dev.termgfx.testing.Splits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SixelPropertiesTest {
    private static final SixelDecoder DECODER = SixelDecoder.builder()
            .limits(Limits.defaults().with(Limit.PIXELS, 100_000))
            .build();

    @Property(seed = "1", tries = 300)
    void parsingWhatWasWrittenGivesTheCommand(@ForAll("commands") SixelCommand command) {
        assertThat(SixelParser.parse(command.toBytes()).values()).containsExactly(command);
    }

    @Property(seed = "2", tries = 200)
    void operationsComeBackAsTheyWereAdded(@ForAll("operations") List<SixelOperation> operations) {
        SixelImage parsed = (SixelImage)
                SixelParser.parse(image(operations).toBytes()).values().get(0);
        assertThat(parsed.operations()).isEqualTo(operations);
    }

    @Property(seed = "3", tries = 200)
    void parserAndDecoderAgreeOnTheSize(@ForAll("operations") List<SixelOperation> operations) {
        SixelImage image = image(operations);
        if (!image.size().isEmpty()) {
            assertThat(image.toRaster().size()).isEqualTo(image.size());
        }
    }

    /** Single bytes never take the decoder's short cut, so this also holds that to the plain way. */
    @Property(seed = "4", tries = 400)
    void anySplitOfAnyBytesReadsTheSame(@ForAll("streams") byte[] stream, @ForAll long seed) {
        List<byte[]> pieces = Splits.random(stream, seed);
        Function<ParseListener<SixelCommand>, EscapeListener> parser = SixelParser::new;
        assertThat(events(pieces, parser)).isEqualTo(events(List.of(stream), parser));
        assertThat(events(pieces, DECODER::streamTo)).isEqualTo(events(List.of(stream), DECODER::streamTo));
    }

    @Property(seed = "5", tries = 200)
    void pictureWhoseColoursFitComesBackExactly(
            @ForAll @IntRange(min = 1, max = 150) int width,
            @ForAll @IntRange(min = 1, max = 45) int height,
            @ForAll @IntRange(min = 2, max = 1024) int colors,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[] palette =
                random.ints(1 + random.nextInt(colors)).map(Percent::snap).toArray();
        palette[0] = random.nextBoolean() ? 0 : palette[0];
        int[] pixels = new int[width * height];
        int runLength = 1 + random.nextInt(200);
        for (int i = 0; i < pixels.length; i++) {
            int neighbor = i > width && random.nextBoolean() ? i - width : i - 1;
            pixels[i] = i == 0 || random.nextInt(runLength) == 0
                    ? palette[random.nextInt(palette.length)]
                    : pixels[neighbor];
        }
        Raster image = Raster.wrap(width, height, pixels);
        byte[] wire =
                SixelEncoder.builder().colors(colors).build().encode(image).toBytes();
        assertThat(SixelDecoder.decode(wire).toArgb()).isEqualTo(pixels);
        assertThat(SixelParser.parse(wire).faults()).isEmpty();
    }

    private static <T> List<Object> events(List<byte[]> pieces, Function<ParseListener<T>, EscapeListener> reader) {
        List<Object> events = new ArrayList<>();
        EscapeParser parser = new EscapeParser(reader.apply(new ParseListener<>() {
            @Override
            public void parsed(T value, long offset) {
                events.add(List.of(value, offset));
            }

            @Override
            public void fault(Fault fault) {
                events.add(fault);
            }
        }));
        pieces.forEach(parser::feed);
        parser.finish();
        return events;
    }

    private static SixelImage image(List<SixelOperation> operations) {
        SixelImage.Builder builder = Sixel.image();
        operations.forEach(builder::add);
        return builder.build();
    }

    private static Arbitrary<Integer> upTo(int max) {
        return Arbitraries.integers().between(0, max);
    }

    @Provide
    Arbitrary<List<SixelOperation>> operations() {
        Arbitrary<SixelColor> colors = Arbitraries.oneOf(
                Combinators.combine(upTo(100), upTo(100), upTo(100)).as(SixelColor::rgb),
                Combinators.combine(upTo(360), upTo(100), upTo(100)).as(SixelColor::hls));
        Arbitrary<PixelSize> sizes = Combinators.combine(upTo(50), upTo(50)).as(PixelSize::new);
        return Arbitraries.<SixelOperation>oneOf(
                        Combinators.combine(upTo(4), upTo(4), sizes).as(SixelOperation.RasterAttributes::new),
                        Combinators.combine(upTo(4095), colors).as(SixelOperation.DefineColor::new),
                        upTo(4095).map(SixelOperation.SelectColor::new),
                        Combinators.combine(upTo(63), upTo(120).map(n -> n + 1)).as(SixelOperation.Paint::new),
                        Arbitraries.of(SixelOperation.Move.class))
                .list()
                .ofMaxSize(40);
    }

    @Provide
    Arbitrary<SixelCommand> commands() {
        Arbitrary<SixelMode> modes = Arbitraries.of(SixelMode.class);
        Arbitrary<GraphicsAttribute> attributes = Arbitraries.of(GraphicsAttribute.class);
        Arbitrary<Integer> counts = Arbitraries.integers().greaterOrEqual(2);
        Arbitrary<SixelCommand> images = Combinators.combine(
                        operations(), upTo(9), Arbitraries.of(SixelImage.Background.class), upTo(99))
                .as((operations, aspect, background, grid) -> {
                    SixelImage.Builder builder = Sixel.image()
                            .aspectSelector(aspect)
                            .background(background)
                            .horizontalGrid(grid);
                    operations.forEach(builder::add);
                    return builder.build();
                });
        return Arbitraries.oneOf(
                images,
                images,
                modes.map(Sixel::set),
                modes.map(Sixel::reset),
                modes.map(Sixel::query),
                attributes.map(Sixel::query),
                attributes.map(Sixel::reset),
                attributes.map(Sixel::queryMaximum),
                counts.map(Sixel::setColorRegisters),
                Combinators.combine(counts, counts).as(PixelSize::new).map(Sixel::setGeometry));
    }

    @Provide
    Arbitrary<byte[]> streams() {
        return Arbitraries.of(
                        "\033Pq",
                        "\033P9;1q!300?~$",
                        "\033\\",
                        "\033[?80h",
                        "\033[?1;1;0S",
                        "\030",
                        "~~~",
                        "@",
                        "?",
                        "N^",
                        "!",
                        "!12",
                        "!7~",
                        "!40?",
                        "0",
                        "3",
                        ";",
                        "#1",
                        "#2;2;100;0;0",
                        "#1;1;9;50;99",
                        "\"",
                        "\"2;1;9;9",
                        "$",
                        "-",
                        "\n",
                        "\u00e9")
                .list()
                .ofMaxSize(60)
                .map(parts -> Wire.bytes("\033P9q!200?~$" + String.join("", parts)));
    }
}
