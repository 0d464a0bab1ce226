package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.EscapeParser;
import dev.termgfx.core.Fault;
import dev.termgfx.core.ParseListener;
import dev.termgfx.core.Parsed;
import dev.termgfx.core.Raster;
import dev.termgfx.core.Rgba;
import dev.termgfx.core.Sequence;
import dev.termgfx.testing.Splits;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The generators of the emulator module cover every builder call; these start from bytes, valid or not. */
class RoundTripTest {
    @Provide
    Arbitrary<KittyCommand> transfers() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 4000),
                        Arbitraries.longs().between(1, 0xFFFF_FFFFL),
                        Arbitraries.integers().between(0, 15))
                .as((width, id, choice) -> {
                    ImageData data = (choice & 1) == 0
                            ? ImageData.of(Raster.ofRgb(width, 1, Wire.noise(3 * width)))
                            : ImageData.of(Raster.ofRgba(width, 1, Wire.noise(4 * width)));
                    data = (choice & 2) == 0 ? data : data.compressed();
                    return switch (choice >> 2) {
                        case 0 ->
                            Kitty.transmit(data).number(ImageNumber.of(id)).build();
                        case 1 ->
                            Kitty.transmitAndPlace(data)
                                    .id(ImageId.of(id))
                                    .zIndex(id.intValue())
                                    .build();
                        case 2 ->
                            Kitty.query(ImageId.of(id), data)
                                    .quiet(Quiet.ERRORS_ONLY)
                                    .build();
                        default ->
                            Kitty.transmitFrame(ImageId.of(id), data)
                                    .background(Rgba.ofArgb(id.intValue()))
                                    .build();
                    };
                });
    }

    /** Escape codes with any keys, most of them readable and many of them wrong. */
    @Provide
    Arbitrary<String> streams() {
        Arbitrary<String> pairs = Combinators.combine(
                        Arbitraries.of("iiIpqmxywhXYcrCUzPQHVSONsv".split("")),
                        Arbitraries.of("0", "1", "1", "2", "7", "4294967295", "-3"))
                .as((key, value) -> "," + key + "=" + value);
        Arbitrary<String> starts = Arbitraries.of(
                "a=p,i=1",
                "a=a,I=2",
                "a=c,i=1,r=1,c=2",
                "a=d,d=Q",
                "a=d,d=f,i=1",
                "a=d,d=R",
                "a=d,d=n",
                "a=T,f=24,s=1,v=1",
                "a=f,i=1,f=24,s=1,v=1",
                "a=q,i=1,f=100,t=s",
                "m=1",
                "m=0");
        return Combinators.combine(
                        starts, pairs.list().ofMaxSize(5), Arbitraries.of(";AAAA>", ";AAAA>", ">", ";A>", "\030"))
                .as((start, keys, end) -> "<" + start + String.join("", keys) + end)
                .list()
                .ofMaxSize(12)
                .map(codes -> String.join("", codes));
    }

    private static Parsed<KittyCommand> parseInPieces(byte[] bytes, long seed) {
        List<KittyCommand> values = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        var parser = new EscapeParser(new KittyParser(new ParseListener<>() {
            @Override
            public void parsed(KittyCommand value, long offset) {
                values.add(value);
            }

            @Override
            public void fault(Fault fault) {
                faults.add(fault);
            }
        }));
        Splits.random(bytes, seed).forEach(parser::feed);
        parser.finish();
        return new Parsed<>(values, faults);
    }

    @Property(seed = "1", tries = 200)
    void aTransferParsesBackToItselfHoweverItIsSplit(@ForAll("transfers") KittyCommand command, @ForAll long seed) {
        Parsed<KittyCommand> parsed = parseInPieces(command.toBytes(), seed);

        assertThat(parsed).isEqualTo(new Parsed<>(List.of(command), List.of()));
        assertThat(parsed.values().get(0)).hasSameHashCodeAs(command);
    }

    @Property(seed = "2", tries = 500)
    void anyStreamParsesTheSameHoweverItIsSplit(@ForAll("streams") String wire, @ForAll long seed) {
        assertThat(parseInPieces(Wire.bytes(wire), seed)).isEqualTo(Wire.parse(wire));
    }

    @Property(seed = "3", tries = 500)
    void whateverIsReadIsWrittenWithoutErrorsAndReadBackTheSame(@ForAll("streams") String wire) {
        List<KittyCommand> commands = Wire.parse(wire).values();
        Parsed<KittyCommand> again = KittyParser.parse(Sequence.concat(commands).toBytes());

        assertThat(again.values()).isEqualTo(commands);
        assertThat(again.faults()).noneMatch(Fault::isError);
    }
}
