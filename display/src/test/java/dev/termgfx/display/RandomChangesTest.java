package dev.termgfx.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termgfx.core.CellPosition;
import dev.termgfx.core.CellRect;
import dev.termgfx.core.Rgba;
import dev.termgfx.detect.Protocol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the changes and the order in which encodings finish, the screen ends as a plain model says. */
class RandomChangesTest {
    private static final Rgba[] COLORS = {Rig.RED, Rig.GREEN, Rig.BLUE, Rig.YELLOW};
    private static final int PLACEMENTS = 3;

    /** Sixel leaves the last row out. */
    private static final CellRect ABOVE_LAST_ROW = new CellRect(0, 0, Rig.GRID.columns(), Rig.GRID.rows() - 1);

    private final Random random = new Random(6);
    private final List<Runnable> jobs = new ArrayList<>();
    private final List<Model> models = new ArrayList<>();
    private final List<Picture> pictures = new ArrayList<>();
    private List<CellRect> covers = List.of();

    private static final class Model {
        Placement placement;
        CellRect box;
        CellRect viewport = ABOVE_LAST_ROW;
        int color;
        int zIndex;
        boolean hidden;

        boolean shows(CellPosition cell) {
            return !hidden && box.contains(cell) && viewport.contains(cell);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theScreenFollowsTheModel(Protocol protocol) throws IOException {
        try (Rig rig = new Rig(
                Setup.reference(protocol),
                builder -> builder.executor(jobs::add).cacheBytes(50_000))) {
            for (Rgba color : COLORS) {
                pictures.add(rig.filled(2, 2, color));
            }
            rig.display.batch(() -> placeAll(rig.display));
            for (int step = 0; step < 80; step++) {
                for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                    change(rig, random.nextInt(PLACEMENTS));
                    runJobs(random.nextInt(2));
                }
                runJobs(Integer.MAX_VALUE);

                assertThat(rig.map()).as("step " + step).isEqualTo(expectedMap());
            }
        }
    }

    private void placeAll(Display display) throws IOException {
        for (int i = 0; i < PLACEMENTS; i++) {
            Model model = new Model();
            model.box = anyRectangle();
            model.zIndex = i;
            model.placement = display.place(pictures.get(0), model.box.position(), filling(model.box));
            model.placement.setViewport(model.viewport);
            model.placement.setZIndex(i);
            models.add(model);
        }
    }

    private void change(Rig rig, int index) throws IOException {
        Model model = models.get(index);
        switch (random.nextInt(7)) {
            case 0 -> {
                model.box = CellRect.of(anyRectangle().position(), model.box.size());
                model.placement.moveTo(model.box.position());
            }
            case 1 -> {
                model.box = CellRect.of(model.box.position(), anyRectangle().size());
                model.placement.setLayout(filling(model.box));
            }
            case 2 -> {
                model.color = random.nextInt(COLORS.length);
                model.placement.setPicture(pictures.get(model.color));
            }
            case 3 -> {
                model.zIndex = PLACEMENTS * random.nextInt(4) + index;
                model.placement.setZIndex(model.zIndex);
            }
            case 4 -> {
                model.viewport =
                        random.nextInt(3) > 0 ? ABOVE_LAST_ROW : anyRectangle().intersect(ABOVE_LAST_ROW);
                model.placement.setViewport(model.viewport);
            }
            case 5 -> {
                model.hidden = random.nextInt(3) == 0;
                Display.Changes change = model.hidden ? model.placement::hide : model.placement::show;
                change.apply();
            }
            default -> cover(rig, anyRectangle().intersect(ABOVE_LAST_ROW));
        }
    }

    /** The program fills what it covers, here with blanks. */
    private void cover(Rig rig, CellRect area) throws IOException {
        covers = List.of(area);
        rig.display.setCovers(covers);
        for (int row = area.row(); row < area.row() + area.rows(); row++) {
            rig.terminal.write("\033[" + (row + 1) + ";" + (area.column() + 1) + "H" + " ".repeat(area.columns()));
        }
    }

    private void runJobs(int most) {
        for (int run = 0; run < most && !jobs.isEmpty(); run++) {
            jobs.remove(random.nextInt(jobs.size())).run();
        }
    }

    private CellRect anyRectangle() {
        return new CellRect(
                random.nextInt(11) - 1, random.nextInt(7) - 1, 1 + random.nextInt(7), 1 + random.nextInt(5));
    }

    private static Layout filling(CellRect box) {
        return Layout.cells(box.size()).withFit(Fit.FILL);
    }

    private String expectedMap() {
        return IntStream.range(0, Rig.GRID.rows())
                .mapToObj(row -> IntStream.range(0, Rig.GRID.columns())
                        .mapToObj(column -> expectedAt(new CellPosition(column, row)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("/"))
                .replaceAll("\\.+(/|$)", "$1")
                .replaceAll("/+$", "");
    }

    private String expectedAt(CellPosition cell) {
        return models.stream()
                .filter(model -> model.shows(cell) && covers.stream().noneMatch(cover -> cover.contains(cell)))
                .max(Comparator.comparingInt(model -> model.zIndex))
                .map(model -> String.valueOf(Rig.letter(COLORS[model.color].argb())))
                .orElse(".");
    }
}
