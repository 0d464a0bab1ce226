package dev.termgfx.kitty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.GridSize;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholdersTest {
    private static final String P = Character.toString(0x10EEEE);
    private static final String ZERO = "\u0305";
    private static final String ONE = "\u030d";
    private static final String TWO = "\u030e";

    private static Placeholders.Builder twoByTwo(long id) {
        return Kitty.placeholders(ImageId.of(id), new GridSize(2, 2));
    }

    private static List<String> rows(Placeholders.Builder builder) {
        return builder.build().rows().stream().map(Wire::text).toList();
    }

    @Test
    void anEightBitIdIsTheSpecificationsExample() {
        assertThat(rows(twoByTwo(42)))
                .containsExactly(
                        "\033[38;5;42m" + P + ZERO + ZERO + P + ZERO + ONE + "\033[39m",
                        "\033[38;5;42m" + P + ONE + ZERO + P + ONE + ONE + "\033[39m");
    }

    @Test
    void aLongerIdTakesATrueColourAndThenAThirdMark() {
        assertThat(rows(twoByTwo(0x010203)).get(0)).startsWith("\033[38;2;1;2;3m" + P + ZERO + ZERO + P);
        assertThat(rows(twoByTwo(33554474)).get(1))
                .isEqualTo("\033[38;5;42m" + P + ONE + ZERO + TWO + P + ONE + ONE + TWO + "\033[39m");
    }

    @Test
    void aPlacementIdIsTheUnderlineColour() {
        assertThat(rows(twoByTwo(1).placementId(PlacementId.of(7))).get(0))
                .startsWith("\033[38;5;1m\033[58:5:7m")
                .endsWith("\033[39;59m");
        assertThat(rows(twoByTwo(1).placementId(PlacementId.of(0x010203))).get(0))
                .contains("\033[58:2::1:2:3m");
    }

    @Test
    void aCompactRowHasMarksOnlyAtItsStart() {
        assertThat(rows(twoByTwo(42).compact()).get(1)).isEqualTo("\033[38;5;42m" + P + ONE + ZERO + P + "\033[39m");
    }

    @Test
    void anAreaKeepsTheNumbersOfTheWholeGrid() {
        Placeholders corner = twoByTwo(42).area(new CellRect(1, 1, 1, 1)).build();
        String row = "\033[38;5;42m" + P + ONE + ONE + "\033[39m";

        assertThat(Wire.text(corner.lines())).isEqualTo(row + "\r\n");
        assertThat(Wire.text(corner.at(new CellPosition(4, 2)))).isEqualTo("\033[3;5H" + row);
    }

    @Test
    void theMarksAre297CombiningCharactersFromU0305ToU1D244() {
        Placeholders column =
                Kitty.placeholders(ImageId.of(1), new GridSize(1, 297)).build();
        List<Integer> marks = IntStream.range(0, 297)
                .mapToObj(row -> column.text(new CellPosition(0, row)).codePointAt(2))
                .toList();

        assertThat(marks)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0x305, 0x30D)
                .endsWith(0x1D244);
        assertThat(marks).allMatch(mark -> Character.getType(mark) == Character.NON_SPACING_MARK);
    }

    @Property(seed = "3", tries = 100)
    void everyCellDecodesToItsPlace(@ForAll int bits, @ForAll long seed, @ForAll boolean compact) {
        var random = new Random(seed);
        ImageId id = ImageId.of(Math.max(1, Integer.toUnsignedLong(bits)));
        PlacementId placement = PlacementId.of(1 + random.nextInt(0xFFFFFF));
        var area = new CellRect(random.nextInt(290), random.nextInt(297), 1 + random.nextInt(7), 1);
        Placeholders.Builder builder = Kitty.placeholders(id, new GridSize(297, 297))
                .placementId(placement)
                .area(area);
        Placeholders text = (compact ? builder.compact() : builder).build();
        var decoder = new PlaceholderDecoder();

        for (int column = 0; column < area.columns(); column++) {
            assertThat(decoder.next(
                            text.text(new CellPosition(column, 0)),
                            text.foreground().argb(),
                            text.underlineColor().orElseThrow().argb()))
                    .contains(new PlaceholderCell(
                            id, Optional.of(placement), new CellPosition(area.column() + column, area.row())));
        }
    }

    /** The left cell is row 1, column 1 of the image 2 &lt;&lt; 24 | 5. Marks are given as digits. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',  5, 0, 33554437, 1, 2
            1,   5, 0, 33554437, 1, 2
            12,  5, 0, 33554437, 1, 2
            '',  6, 0,        6, 0, 0
            '',  5, 9,        5, 0, 0
            2,   5, 0,        5, 2, 0
            11,  5, 0,        5, 1, 1
            121, 5, 0, 16777221, 1, 2
            """)
    void missingMarksAreInheritedOnlyFromACellThatLeadsUpToThisOne(
            String marks, int foreground, int underline, long id, int row, int column) {
        var decoder = new PlaceholderDecoder();
        decoder.next(P + ONE + ONE + TWO, 5, 0);

        PlaceholderCell cell = decoder.next(P + marks.replace("1", ONE).replace("2", TWO), foreground, underline)
                .orElseThrow();

        assertThat(List.of(cell.image(), cell.cell())).containsExactly(ImageId.of(id), new CellPosition(column, row));
    }

    @Test
    void otherTextEndsTheInheritance() {
        var decoder = new PlaceholderDecoder();
        decoder.next(P + ONE + ONE, 5, 0);

        assertThat(decoder.next("x", 5, 0)).isEmpty();
        assertThat(decoder.next(P, 5, 0).orElseThrow().cell()).isEqualTo(CellPosition.ORIGIN);
    }
}
