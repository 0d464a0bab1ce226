package dev.termgfx.conformance.kitty;

import dev.termgfx.core.GridSize;
import dev.termgfx.core.PixelSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * A random program, as wire text. Each has its own mix of steps, so that some dwell on frames and others on margins or
 * mistakes. It remembers roughly what it has made, so that most commands find what they name.
 */
final class RandomProgram {
    /** A step at which the screen is drawn and compared before the program goes on. */
    static final String LOOK = "";

    /**
     * Whether programs always say which of an image's placements they mean, and look only at their end. Otherwise what
     * kitty shows is not settled by the bytes: it takes "any" placement from a hash table, and keeps placeholder cells from
     * the frames that it happened to draw.
     */
    private static final boolean UNAMBIGUOUS = !Boolean.getBoolean("termgfx.kitty.ambiguous");

    private static final Long[] IDS = {1L, 2L, 3L, 4L, 300L, 70_000L, (2L << 24) + 5};

    private record Made(String name, long id, PixelSize size, int format) {}

    private record Placed(long image, int placement) {}

    private final Dice dice;
    private final GridSize grid;
    private final PixelSize cell;
    private final int mistakePercent;
    private final boolean oneVirtualEach;

    private final RandomText text;
    private final RandomData data;
    private final List<Made> images = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private final List<Placed> virtual = new ArrayList<>();

    private RandomProgram(long seed, GridSize grid, PixelSize cell) {
        this.dice = new Dice(seed);
        this.grid = grid;
        this.cell = cell;
        this.mistakePercent = dice.oneOf(0, 0, 3, 12);

        this.oneVirtualEach = UNAMBIGUOUS && dice.chance(50);
        this.text = new RandomText(dice, grid);
        this.data = new RandomData(dice, mistakePercent);
    }

    static List<String> steps(long seed, GridSize grid, PixelSize cell) {
        return new RandomProgram(seed, grid, cell).steps();
    }

    private List<String> steps() {
        List<Supplier<String>> mix = new ArrayList<>();
        add(mix, 6, List.of(text::move, this::place));
        add(mix, 3, List.of(this::transmit, this::delete, text::scroll, this::frame, this::placeholders));
        add(mix, 2, List.of(text::write, text::margins, text::erase, this::relative, this::animate, this::compose));
        add(mix, 1, List.of(text::screen, this::query, this::virtual, this::deleteFrame, this::mistake));
        add(mix, 1, List.of(this::chain, this::anyKeys, this::interruptedTransfer));
        List<String> steps = new ArrayList<>(List.of(text.move(), transmit()));
        boolean looks = dice.chance(25) && !UNAMBIGUOUS;
        for (int count = dice.between(10, 60); count > 0; count--) {
            steps.add(mix.get(dice.between(0, mix.size() - 1)).get());
            if (dice.chance(15)) {
                steps.add(looks && dice.chance(40) ? LOOK : "\033[6n");
            }
        }
        return steps;
    }

    private void add(List<Supplier<String>> mix, int weight, List<Supplier<String>> kinds) {
        for (Supplier<String> kind : kinds) {
            mix.addAll(Collections.nCopies(weight * dice.oneOf(weight > 3 ? 1 : 0, 1, 1, 3), kind));
        }
    }

    private String command(String keys) {
        return "\033_G" + keys + quiet() + "\033\\";
    }

    private String quiet() {
        return dice.maybe(12, 'q', dice.between(0, 2));
    }

    private <T> T recent(List<T> made, T otherwise) {
        boolean wrong = made.isEmpty() || dice.chance(mistakePercent);
        return wrong ? otherwise : made.get(dice.between(Math.max(0, made.size() - 3), made.size() - 1));
    }

    private Made image() {
        return recent(images, new Made(dice.oneOf(",i=9", ",I=9", ",i=1"), 1, new PixelSize(8, 8), 32));
    }

    private PixelSize size() {
        return switch (dice.between(0, 3)) {
            case 0 -> new PixelSize(dice.between(1, 4), dice.between(1, 4));
            case 1 -> new GridSize(dice.between(1, 5), dice.between(1, 3)).toPixels(cell);
            default -> new PixelSize(dice.between(5, 60), dice.between(5, 60));
        };
    }

    private String transmit() {
        long id = dice.chance(70) ? dice.between(1, 4) : dice.oneOf(IDS);
        String name = dice.oneOf(",i=" + id, ",i=" + id, ",i=" + id, ",i=" + id, ",I=" + dice.between(1, 2), "");
        var image = new Made(name, name.startsWith(",i") ? id : 1, size(), dice.oneOf(24, 32, 32, 100));
        if (!name.isEmpty()) {
            images.removeIf(older -> older.name().equals(name));
            images.add(image);
        }
        String keys = name.isEmpty() || dice.chance(60) ? "a=T" + layout(image) : "a=t";
        return data.command(keys + name + quiet(), image.size(), image.format());
    }

    private String query() {
        return data.command("a=q,i=" + dice.between(1, 5) + quiet(), size(), dice.oneOf(24, 32, 100));
    }

    private String layout(Made image) {
        int placement = dice.chance(60) ? dice.between(1, 4) : 0;
        placed.add(new Placed(image.id(), placement));
        String crop = dice.chance(30) ? crop(image.size()) : "";
        String offset = dice.chance(25)
                ? dice.maybe(70, 'X', dice.between(0, cell.width()))
                        + dice.maybe(70, 'Y', dice.between(0, cell.height()))
                : "";
        String scale = dice.chance(70)
                ? dice.maybe(80, 'c', dice.between(1, 9)) + dice.maybe(80, 'r', dice.between(1, 6))
                : "";
        return (placement == 0 ? "" : ",p=" + placement)
                + crop
                + offset
                + scale
                + dice.maybe(45, 'z', zIndex())
                + dice.maybe(35, 'C', dice.oneOf(1, 1, 1, 0));
    }

    private String crop(PixelSize size) {
        return dice.maybe(60, 'x', dice.between(0, size.width()))
                + dice.maybe(60, 'y', dice.between(0, size.height()))
                + dice.maybe(60, 'w', dice.between(1, size.width() + 2))
                + dice.maybe(60, 'h', dice.between(1, size.height() + 2));
    }

    private int zIndex() {
        return dice.oneOf(0, 1, 1, 5, -1, -1, -2, -1_073_741_824, -1_073_741_825, Integer.MIN_VALUE);
    }

    private String place() {
        Made image = image();
        return command("a=p" + image.name() + layout(image));
    }

    private String relative() {
        Placed parent = recent(dice.chance(30) ? virtual : placed, new Placed(dice.between(1, 4), dice.between(0, 3)));
        Made image = image();
        String keys = layout(image) + ",P=" + parent.image() + parentPlacement(parent)
                + dice.maybe(80, 'H', dice.between(-4, 8)) + dice.maybe(80, 'V', dice.between(-3, 4));
        return dice.chance(90) ? command("a=p" + image.name() + keys) : data.command("a=T,i=5" + keys, size(), 24);
    }

    private static String parentPlacement(Placed parent) {
        return parent.placement() == 0 && !UNAMBIGUOUS ? "" : ",Q=" + Math.max(1, parent.placement());
    }

    private String virtual() {
        Made image = image();
        int placement = UNAMBIGUOUS ? dice.between(21, oneVirtualEach ? 21 : 23) : dice.between(0, 3);
        virtual.add(new Placed(image.id(), placement));
        return command("a=p,U=1" + image.name() + ",p=" + placement + dice.maybe(90, 'c', dice.between(1, 8))
                + dice.maybe(90, 'r', dice.between(1, 4)) + dice.maybe(15, 'z', zIndex()) + dice.maybe(10, 'x', 2));
    }

    private String placeholders() {
        String pattern = virtual.isEmpty() || dice.chance(30) ? virtual() : "";
        Placed target = recent(virtual, new Placed(1, 1));
        boolean named = dice.chance(75) || (UNAMBIGUOUS && !oneVirtualEach);
        return pattern + text.placeholders(target.image(), named ? target.placement() : 0);
    }

    private String delete() {
        char selector = dice.oneOf('a', 'i', 'i', 'n', 'c', 'p', 'p', 'q', 'r', 'x', 'y', 'z');
        String cellKeys =
                ",x=" + dice.between(1, dice.oneOf(10, grid.columns())) + ",y=" + dice.between(1, grid.rows());
        String keys =
                switch (selector) {
                    case 'i' -> image().name() + dice.maybe(50, 'p', dice.between(1, 4));
                    case 'n' -> ",I=" + dice.between(1, 2) + dice.maybe(40, 'p', dice.between(1, 4));
                    case 'r' -> ",x=" + dice.between(0, 4) + ",y=" + dice.oneOf(1, 2, 3, 300);
                    case 'p', 'x', 'y' -> cellKeys;
                    case 'q', 'z' -> cellKeys + dice.maybe(70, 'z', zIndex());
                    default -> "";
                };
        return command("a=d,d=" + (dice.chance(40) ? Character.toUpperCase(selector) : selector)
                + (dice.chance(mistakePercent) ? "" : keys));
    }

    private int frameNumber() {
        return dice.oneOf(1, 1, 2, 2, 2, 3, 3, 4, 6);
    }

    private String frame() {
        Made image = image();
        PixelSize whole = image.size();
        boolean partial = dice.chance(60);
        PixelSize size =
                partial ? new PixelSize(dice.between(1, whole.width()), dice.between(1, whole.height())) : whole;
        String place =
                partial ? ",x=" + dice.between(0, whole.width() / 2) + ",y=" + dice.between(0, whole.height() / 2) : "";
        String canvas = dice.oneOf(
                "",
                ",c=" + frameNumber(),
                ",c=1",
                ",r=" + frameNumber(),
                ",Y=" + (dice.between(0, 0xFFFFFF) * 256L + dice.oneOf(255, 128)));
        String keys = "a=f" + image.name() + place + canvas + dice.maybe(30, 'X', 1)
                + dice.maybe(30, 'z', dice.oneOf(-1, 50)) + quiet();
        int format = dice.oneOf(image.format(), 24, 32, 100);
        return data.command(keys, size, format)
                + (dice.chance(50) ? command("a=a" + image.name() + ",c=" + frameNumber()) : "");
    }

    /** Nothing is left playing, since the two terminals share no clock. */
    private String animate() {
        String name = image().name();
        String keys = dice.maybe(80, 'c', frameNumber())
                + dice.maybe(30, 'r', frameNumber())
                + dice.maybe(30, 'z', 30)
                + dice.maybe(20, 'v', dice.between(0, 3))
                + dice.maybe(20, 's', 1);
        return command("a=a" + name + keys);
    }

    private String compose() {

        Made image = image();
        int width = image.size().width();
        int height = image.size().height();
        String area = ",w=" + dice.between(1, width / 2) + ",h=" + dice.between(1, height) + ",X="
                + dice.between(0, width / 2) + ",x=" + dice.between(0, width / 2)
                + dice.maybe(30, 'Y', dice.between(0, height / 2)) + dice.maybe(30, 'y', dice.between(0, height / 2));
        return command("a=c" + image.name() + ",r=" + frameNumber() + ",c=" + frameNumber()
                + (dice.chance(70) ? area : "") + dice.maybe(40, 'C', 1));
    }

    private String deleteFrame() {
        return command("a=d,d=" + dice.oneOf('f', 'f', 'F') + image().name() + dice.maybe(80, 'r', frameNumber()));
    }

    /** Returns a chain of relative placements, which may grow too deep or close into a ring. */
    private String chain() {
        long id = image().id();
        var wire = new StringBuilder(command("a=p,i=" + id + ",p=10,c=2,r=1"));
        int last = 10 + dice.between(1, 10);
        for (int link = 11; link <= last; link++) {
            wire.append(command("a=p,i=" + id + ",p=" + link + ",P=" + id + ",Q=" + (link - 1) + ",H=2,c=2,r=1"
                    + dice.maybe(40, 'V', 1)));
        }
        String link = ",i=" + id + ",p=" + dice.between(10, last);
        return wire + dice.oneOf("", command("a=p" + link + ",P=" + id + ",Q=" + last), command("a=d,d=i" + link));
    }

    /** Returns any action with any keys, whether they belong to it or not. */
    private String anyKeys() {
        char action = dice.oneOf('p', 'p', 'T', 't', 'q', 'd', 'd', 'f', 'c', 'a');
        var keys = new StringBuilder("a=" + action + image().name());
        for (char key : (UNAMBIGUOUS ? "pxywhXYcrCzQHVSO" : "pxywhXYcrCUzPQHVSO").toCharArray()) {
            keys.append(dice.maybe(18, key, dice.between(0, dice.oneOf(2, 4, 12))));
        }
        keys.append(dice.maybe(action == 'd' ? 90 : 5, 'd', "aAiInNcCfFpPqQrRxXyYzZ".charAt(dice.between(0, 21))));
        return "Ttqf".indexOf(action) < 0
                ? command(keys.toString())
                : data.command(keys.toString(), size(), dice.oneOf(24, 32));
    }

    /** Returns a transfer in two chunks, with another step between them or the wrong keys in the second. */
    private String interruptedTransfer() {
        String first =
                dice.oneOf("a=T,c=3,r=2,i=" + dice.between(1, 4), "a=T,c=2,r=2,I=1", "a=q,i=2", "a=t" + image().name());
        String between = dice.<Supplier<String>>oneOf(
                        this::place,
                        this::delete,
                        this::query,
                        this::transmit,
                        text::scroll,
                        text::move,
                        text::erase,
                        text::screen)
                .get();
        return "\033_G" + first + ",f=24,s=2,v=1,m=1;/wCA\033\\" + between + "\033_G"
                + dice.oneOf("", "", "a=T,", "i=3,", "q=1,") + "m=0;AP+A\033\\";
    }

    private String mistake() {
        String name = image().name();
        return dice.oneOf(
                command("a=" + dice.oneOf("p", "d", "a", "c", "t", "q", "f") + ",i=1,I=1"),
                command("a=" + dice.oneOf("p", "a", "c", "t", "T", "q", "f") + dice.oneOf("", name)),
                command("a=p" + name
                        + dice.oneOf(
                                ",N=1",
                                ",k=1",
                                ",c=-1",
                                ",c=4294967296",
                                ",U=1,P=1",
                                ",,c=2",
                                ",C=2",
                                ",d=k",
                                ",c",
                                ",q=7",
                                ",m=1",
                                ",U=2")),
                "\033_Ga=p" + name + dice.oneOf(",", ";", ",;", ";AAAA") + "\033\\",
                "\033_Ga=T,i=2,f=24,s=1,v=2"
                        + dice.oneOf(
                                ";AA*AAAAA",
                                ";AAAAAAAAA",
                                ";AA==AAAAAAAA",
                                ";AAAA\nAAAA",
                                ",m=1;AAAA",
                                ",t=f;L25vbmUvbm9uZQ")
                        + "\033\\",
                "\033_Gm=0;AAAA\033\\");
    }
}
