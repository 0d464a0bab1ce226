package dev.termgfx.imaging.color;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts a box of colours at the median of its longest side, again and again. */
final class MedianCut {
    private MedianCut() {}

    static int[] colors(int[] sample, int count) {
        var boxes = new PriorityQueue<>(Comparator.comparingLong(Box::urgency).reversed());
        boxes.add(new Box(sample));
        while (boxes.size() < count && boxes.element().urgency() > 0) {
            boxes.addAll(boxes.remove().halves());
        }
        return boxes.stream().mapToInt(Box::mean).toArray();
    }

    private static final class Box {
        private final int[] pixels;
        private int longestChannel;
        private int length;

        Box(int[] pixels) {
            this.pixels = pixels;
            for (int channel = 0; channel < Mixer.CHANNELS; channel++) {
                var levels = levels(channel).summaryStatistics();
                if (levels.getMax() - levels.getMin() > length) {
                    length = levels.getMax() - levels.getMin();
                    longestChannel = channel;
                }
            }
        }

        long urgency() {
            return (long) length * pixels.length;
        }

        /** Equal levels stay together, and neither half is empty. */
        List<Box> halves() {
            int[] sorted = levels(longestChannel).sorted().toArray();
            int last = Math.min(sorted[(sorted.length - 1) / 2], sorted[sorted.length - 1] - 1);
            IntPredicate isLow = pixel -> Mixer.level(pixel, longestChannel) <= last;
            return List.of(
                    new Box(IntStream.of(pixels).filter(isLow).toArray()),
                    new Box(IntStream.of(pixels).filter(isLow.negate()).toArray()));
        }

        int mean() {
            return ColorCluster.mean(levels(0).sum(), levels(1).sum(), levels(2).sum(), pixels.length);
        }

        private IntStream levels(int channel) {
            return IntStream.of(pixels).map(pixel -> Mixer.level(pixel, channel));
        }
    }
}
