package dev.termgfx.imaging.color;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts colours into nested cubes, then folds cubes into the ones around them until few enough are left. */
final class Octree {
    /** Cubes of four levels a side are fine enough, and keep the tree small. */
    private static final int DEPTH = 6;

    private final Cube root = new Cube(null, 0);
    private final List<Cube> cubes = new ArrayList<>(List.of(root));

    private Octree() {}

    static int[] colors(int[] sample, int count) {
        var tree = new Octree();
        IntStream.of(sample).forEach(tree::add);
        tree.foldTo(count);
        return tree.cubes.stream()
                .filter(cube -> cube.pixels > 0)
                .mapToInt(cube -> ColorCluster.mean(cube.sums[0], cube.sums[1], cube.sums[2], cube.pixels))
                .toArray();
    }

    private void add(int pixel) {
        Cube cube = root;
        while (cube.depth < DEPTH) {
            int bits = pixel >> (7 - cube.depth) & 0x010101;
            Cube parent = cube;
            cube = parent.children.computeIfAbsent(bits, corner -> {
                cubes.add(new Cube(parent, parent.depth + 1));
                return cubes.get(cubes.size() - 1);
            });
        }
        cube.pixels++;
        for (int channel = 0; channel < Mixer.CHANNELS; channel++) {
            cube.sums[channel] += Mixer.level(pixel, channel);
        }
    }

    /** Only a cube with none inside it is folded, and first the one whose pixels lose least. */
    private void foldTo(int count) {
        var leaves = new PriorityQueue<>(Comparator.comparingLong(Cube::loss));
        cubes.stream().filter(cube -> cube.children.isEmpty()).forEach(leaves::add);
        for (int colors = leaves.size(); colors > count; ) {
            Cube leaf = leaves.remove();
            Cube parent = Objects.requireNonNull(leaf.parent);
            colors -= parent.pixels > 0 ? 1 : 0;
            parent.pixels += leaf.pixels;
            Arrays.setAll(parent.sums, channel -> parent.sums[channel] + leaf.sums[channel]);
            leaf.pixels = 0;
            parent.children.values().remove(leaf);
            if (parent.children.isEmpty()) {
                leaves.add(parent);
            }
        }
    }

    private static final class Cube {
        final @Nullable Cube parent;
        final int depth;
        final Map<Integer, Cube> children = new HashMap<>();
        final long[] sums = new long[Mixer.CHANNELS];
        int pixels;

        Cube(@Nullable Cube parent, int depth) {
            this.parent = parent;
            this.depth = depth;
        }

        /** The pixels times the square of the cube's side. */
        long loss() {
            return (long) pixels << (2 * (DEPTH - depth));
        }
    }
}
