package dev.termgfx.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import dev.termgfx.testing.Programs;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class HostileStreamsTest {
    private static final List<String> NUMBERS = List.of(
            "", "0", "1", "2", "3", "6", "22", "47", "69", "1049", "2026", "65535", "2147483647", "99999999999");
    private static final List<String> PIECES = List.of(
            "a",
            "long enough to wrap",
            "漢",
            "❤\uFE0F",
            "⌚\uFE0E",
            "\u0301",
            "🇩",
            "\r",
            "\n",
            "\b",
            "\t",
            "\032",
            "\0337",
            "\0338",
            "\033M",
            "\033H",
            "\033c",
            "\033#8",
            "\033(0",
            "\033[4h",
            "\033[?7l",
            "\033[?69h",
            "\033[?6h",
            "\033[!p",
            "\033]4;1;#",
            "\033]11;rgb:1/2/3\007",
            "\033P+q",
            "\033Pq#1!300~-~\033\\",
            "\033_Ga=T,s=1,v=1,c=3,r=3;/wAA/w==\033\\",
            Terminals.inline("", 2, 2),
            Terminals.inline(";height=99999", 1, 1));

    @Test
    @Timeout(300)
    void noMixOfControlsAndResizesThrowsAndAnySplitGivesTheSameScreen() {
        var random = new Random(Long.getLong("hostile.seed", 1));
        for (int round = 0; round < Integer.getInteger("hostile.rounds", 160); round++) {
            Profile profile = Profile.all().get(round % Profile.all().size());
            Emulator whole = Terminals.small(profile).scrollbackRows(round % 3).build();
            Emulator split = Terminals.small(profile).scrollbackRows(round % 3).build();
            for (int part = 0; part < 4; part++) {
                byte[] stream = stream(random);
                whole.write(stream);
                IntStream.range(0, stream.length).forEach(at -> split.write(stream, at, 1));
                var grid = new GridSize(1 + random.nextInt(12), 1 + random.nextInt(6));
                var cell = new PixelSize(1 + random.nextInt(4), 1 + random.nextInt(4));
                List.of(whole, split).forEach(Emulator::finish);

                assertThat(split.screenshot()).as("round %d", round).isEqualTo(whole.screenshot());
                assertThat(split.text()).isEqualTo(whole.text());
                assertThat(split.images()).hasSameSizeAs(whole.images());
                List.of(whole, split).forEach(terminal -> terminal.resize(grid, cell));
            }
        }
    }

    private static byte[] stream(Random random) {
        var stream = new StringBuilder();
        for (int step = 0; step < 60; step++) {
            if (random.nextBoolean()) {
                stream.append(PIECES.get(random.nextInt(PIECES.size())));
            } else {
                stream.append(random.nextInt(4) == 0 ? "\033[?" : "\033[");
                stream.append(random.ints(random.nextInt(4), 0, NUMBERS.size())
                        .mapToObj(NUMBERS::get)
                        .collect(Collectors.joining(random.nextInt(8) == 0 ? ":" : ";")));
                stream.append((char) ('@' + random.nextInt(63)));
            }
        }
        return stream.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aFloodOfWarningsCannotHideAnError() {
        Emulator terminal = Emulator.of(Profile.PLAIN);
        byte[] notText = new byte[5000];
        Arrays.fill(notText, (byte) 0xFF);
        terminal.write(notText);
        terminal.write("\033[1");
        terminal.finish();

        assertThat(terminal.faults()).hasSize(1002).last().matches(fault -> fault.isError() && fault.offset() == 5000);
    }

    @Test
    void floodsStayWithinASmallHeap() {
        assertThat(Programs.output(Programs.java("-Xmx96m", Floods.class)))
                .asString()
                .isEqualToIgnoringNewLines("alive");
    }

    /** Each flood would take more than the heap if what it brings were kept. */
    static final class Floods {
        public static void main(String[] arguments) {
            Emulator terminal = Emulator.of(Profile.REFERENCE);
            flood(terminal, "\033P+q" + "544e;".repeat(500) + "\033\\", 15);
            flood(terminal, "text that scrolls\r\n".repeat(1000), 100);
            flood(terminal, Terminals.file("name=YQ==", new byte[1 << 20]), 140);
            terminal.write("\033]11;");
            flood(terminal, "never ends".repeat(10_000), 100);
            terminal.write("\033c\033]1337;File=inline=1:");
            flood(terminal, "AAAA".repeat(25_000), 200);
            terminal.write("\033c\033]1337;MultipartFile=inline=1\007");
            flood(terminal, "\033]1337;FilePart=" + "AAAA".repeat(25_000) + "\007", 200);
            terminal.write("\033c\033_Gf=100;");
            flood(terminal, "AAAA".repeat(25_000), 200);
            terminal.write("\033c\033Pq");
            flood(terminal, "~~~$".repeat(25_000), 100);
            terminal.write("\033c");
            String picture = Terminals.inline("", 80, 24);
            for (int column = 1; column <= 80; column++) {
                terminal.write("\033[1;" + column + "H" + picture);
            }
            terminal.write("\033calive");
            System.out.println(terminal.text());
        }

        private static void flood(Emulator terminal, String piece, int megabytes) {
            byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
            for (long sent = 0; sent < megabytes * 1_000_000L; sent += bytes.length) {
                terminal.write(bytes);
            }
        }
    }
}
